<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Exception\Violation;

/**
 * Sorts the uploads of a request. Those of Symfony, Laravel and PSR-7 all have getError().
 *
 * @internal
 */
final class Uploads
{
    /**
     * The files without the inputs that were left empty.
     *
     * @param array<array-key, mixed> $files
     * @return array<array-key, mixed>
     * @throws InvalidRequestException If the client sent a file that did not arrive.
     */
    public static function received(array $files, string $pointer = ''): array
    {
        $received = [];
        foreach ($files as $key => $file) {
            $place = $pointer . Pointer::step($key);
            $kept = \is_array($file) ? self::received($file, $place) : self::ifSent($file, $place);
            if ($kept !== null && $kept !== []) {
                $received[$key] = $kept;
            }
        }

        $isListOfFiles = \array_filter($received, \is_object(...)) === $received && \array_filter(\array_keys($received), \is_string(...)) === [];

        return $isListOfFiles && $pointer !== '' ? \array_values($received) : $received;
    }

    private static function ifSent(mixed $file, string $pointer): mixed
    {
        $rejection = static fn (string $message) => new InvalidRequestException(Problem::INVALID, [new Violation($pointer, 'upload', '', $message)]);

        return match (\is_object($file) && \method_exists($file, 'getError') ? $file->getError() : \UPLOAD_ERR_NO_FILE) {
            \UPLOAD_ERR_OK => $file,
            \UPLOAD_ERR_NO_FILE => null,
            \UPLOAD_ERR_INI_SIZE, \UPLOAD_ERR_FORM_SIZE => throw $rejection('The file is too large'),
            \UPLOAD_ERR_PARTIAL => throw $rejection('The file arrived only in part'),
            default => throw new \RuntimeException('PHP could not store an upload. Check upload_tmp_dir.'),
        };
    }
}
