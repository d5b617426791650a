import { effectCleanup } from './effects.js';
import { layers } from './layers.js';

export default { meta: { name: 'focal-lab' }, rules: { 'effect-cleanup': effectCleanup, layers } };
