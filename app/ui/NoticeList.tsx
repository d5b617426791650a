import { Button, IconButton } from './Button.tsx';
import { dismiss, useNotices } from './notices.ts';

export function NoticeList() {
  const { notices } = useNotices();
  return (
    <div className="notices" role="status" aria-label="Notices">
      {notices.map((notice) => (
        <div key={notice.text} className={`bar callout ${notice.tone}`}>
          <p>{notice.text}</p>
          {notice.action && (
            <Button
              look="primary"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
