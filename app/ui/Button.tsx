import type { ComponentProps } from 'react';
import { Icon, type IconName } from './Icon.tsx';

type Props = ComponentProps<'button'> & { icon?: IconName; look?: 'primary' | 'quiet' };

export function Button({ icon, look, className = '', children, ...rest }: Props) {
  return (
    <button type="button" className={`button ${look ?? ''} ${className}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: Props & { icon: IconName; label: string }) {
  return <Button look="quiet" className="icon-only" aria-label={label} title={label} {...rest} />;
}
