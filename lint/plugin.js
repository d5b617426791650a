import { effectCleanup } from './effects.js';

export default { meta: { name: 'focal-lab' }, rules: { 'effect-cleanup': effectCleanup } };
