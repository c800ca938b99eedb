// PHP without pcntl cannot pass a signal on, and some shims for Node do not. The signal then ends only that process.
const POLL_MS = 100;

const launcher = Number(process.env.MODELWRIGHT_LAUNCHER_PID);
const firstParent = process.ppid;
delete process.env.MODELWRIGHT_LAUNCHER_PID;

function hasLauncherEnded() {
  // A process keeps its id until it is waited for, but loses its children at once.
  if (process.ppid !== firstParent) return true;
  try {
    process.kill(launcher, 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

if (launcher > 0 && launcher !== process.pid) {
  const timer = setInterval(() => {
    if (!hasLauncherEnded()) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, POLL_MS).unref();
}
