// The Composer package, made from the working tree. These tests need PHP and Composer, and no network.
import { test } from 'uvu';
import './archive.js';
import './install.js';
import './launcher.js';
import './readme.js';
import './workflow.js';

test.run();
