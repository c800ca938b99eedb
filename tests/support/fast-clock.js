// Loaded into the Action's process, so that tests do not sit through its pauses. Time limits use timers, and stay as they are.
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';

const SPEED = 100;

// Octokit leaves a second between two writes, and measures it by this.
const { now } = Date;
const start = now();
Date.now = () => start + (now() - start) * SPEED;

// The Action waits with this before it tries again.
const sleep = timers.setTimeout;
timers.setTimeout = (milliseconds, ...rest) => sleep(milliseconds / SPEED, ...rest);
syncBuiltinESMExports();
