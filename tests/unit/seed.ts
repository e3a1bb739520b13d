import fc from 'fast-check';
import { beforeEach } from 'vitest';
import { stopClock } from '../support/clock.js';

fc.configureGlobal({ seed: 1965 });
beforeEach(stopClock);
