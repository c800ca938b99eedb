<?php

declare(strict_types=1);

namespace Modelwright;

/**
 * Runs the bundle with Node. No shell takes part, so the arguments arrive as they were given.
 *
 * @internal
 */
final class Launcher
{
    private const EXIT_ERROR = 2;
    private const EXIT_EXEC_FAILED = 127;
    private const EXIT_SIGNAL_BASE = 128;
    private const MAX_PAUSE_MICROSECONDS = 50_000;

    /** @param list<string> $arguments */
    public static function run(array $arguments): int
    {
        $name = getenv('MODELWRIGHT_NODE') ?: null;
        $node = self::findProgram($name ?? 'node');
        if ($node === null) {
            return self::fail(self::missingNodeMessage($name));
        }

        // Node checks its own version, since asking for it here would take a second start.
        $nodeArguments = [
            '--require',
            __DIR__ . '/check-node-version.cjs',
            '--require',
            __DIR__ . '/end-with-launcher.cjs',
            dirname(__DIR__) . '/dist/cli.js',
            ...$arguments,
        ];
        putenv('MODELWRIGHT_LAUNCHER_PID=' . getmypid());

        if (function_exists('pcntl_exec')) {
            // This returns only if it fails.
            @pcntl_exec($node, $nodeArguments);
            return self::failToStart($node);
        }
        if (function_exists('proc_open')) {
            return self::runAsChild($node, $nodeArguments);
        }
        return self::fail('modelwright needs pcntl_exec or proc_open to start Node. Check "disable_functions".');
    }

    /** Links stay unresolved, because a version manager's shim acts on the name that it is called by. */
    private static function findProgram(string $name): ?string
    {
        // Windows would run a .cmd file through its shell.
        $file = PHP_OS_FAMILY === 'Windows' && !str_ends_with(strtolower($name), '.exe') ? "$name.exe" : $name;
        $folders = array_filter(explode(PATH_SEPARATOR, (string) getenv('PATH')));
        $candidates = basename($file) === $file
            ? array_map(static fn (string $folder) => trim($folder, '"') . DIRECTORY_SEPARATOR . $file, $folders)
            : [$file];
        foreach ($candidates as $candidate) {
            if (is_file($candidate) && is_executable($candidate)) {
                return $candidate;
            }
        }
        return null;
    }

    /** @param list<string> $arguments */
    private static function runAsChild(string $node, array $arguments): int
    {
        // With no descriptors given, the child inherits the standard streams, and so the terminal.
        $process = @proc_open([$node, ...$arguments], [], $pipes);
        if ($process === false) {
            return self::failToStart($node);
        }

        // proc_close would wait without polling, but it gives the same number for SIGHUP as for the status 1.
        for ($pause = 100; ($status = proc_get_status($process))['running']; $pause += 100) {
            usleep(min($pause, self::MAX_PAUSE_MICROSECONDS));
        }
        if ($status['signaled']) {
            return self::EXIT_SIGNAL_BASE + $status['termsig'];
        }
        return $status['exitcode'] === self::EXIT_EXEC_FAILED ? self::failToStart($node) : $status['exitcode'];
    }

    private static function missingNodeMessage(?string $name): string
    {
        /** @var array{engines: array{node: string}} $manifest */
        $manifest = json_decode((string) file_get_contents(dirname(__DIR__) . '/package.json'), true);
        $need = sprintf('modelwright needs Node %s or later', ltrim($manifest['engines']['node'], '>='));
        return $name === null
            ? "$need, and PATH has no \"node\".\n  Install Node, or set MODELWRIGHT_NODE to its path."
            : "$need, and MODELWRIGHT_NODE names \"$name\", which is no executable file.";
    }

    private static function failToStart(string $node): int
    {
        return self::fail("Cannot start Node at $node.\n  Repair it, or set MODELWRIGHT_NODE to the path of another.");
    }

    private static function fail(string $message): int
    {
        fwrite(STDERR, "error: $message\n");
        return self::EXIT_ERROR;
    }
}
