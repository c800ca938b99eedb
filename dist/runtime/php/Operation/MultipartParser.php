<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\File;
use Modelwright\Runtime\Form\Fields;
use Modelwright\Runtime\Http\FormPayload;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\Problem;
use Modelwright\Runtime\Operation;

/**
 * Takes apart a multipart body that PHP has left alone, as it does for any method but POST.
 *
 * @internal
 * @phpstan-import-type Media from Operation
 */
final class MultipartParser
{
    /**
     * @param Media $media
     * @return array{array<array-key, mixed>|string, array<array-key, mixed>} The fields and the files.
     * @throws InvalidRequestException
     */
    public static function parse(string $contentType, File $body, array $media): array
    {
        $boundary = self::parameter($contentType, 'boundary') ?? throw self::malformed('It names no boundary');
        $text = $body->getContents();
        $delimiter = "\r\n--$boundary";
        $at = \str_starts_with($text, "--$boundary") ? -2 : \strpos($text, $delimiter);
        $fields = [];
        $files = [];
        while ($at !== false && \substr($text, $at += \strlen($delimiter), 2) !== '--') {
            $next = \strpos($text, $delimiter, $at);
            $start = \strpos($text, "\r\n\r\n", $at);
            if ($next === false || $start === false || $start > $next || \count($fields) + \count($files) >= Fields::MAX_FIELDS) {
                throw self::malformed('It is cut short, or has too many parts');
            }
            $head = \substr($text, $at, $start - $at);
            $content = \substr($text, $start + 4, \max(0, $next - $start - 4));
            $disposition = self::header($head, 'Content-Disposition') ?? '';
            $name = self::parameter($disposition, 'name') ?? throw self::malformed('A part has no name');
            $fileName = self::parameter($disposition, 'filename');
            $type = self::header($head, 'Content-Type');
            $rule = $media['files'][$name] ?? ['takesText' => true];
            if ($fileName === null && isset($rule['takesText'])) {
                $fields[] = [$name, $content];
            } elseif ($fileName !== '' || $content !== '') {
                $files[] = [$name, new File($content, $fileName, $type ?? 'text/plain')];
            }
            $at = $next;
        }
        if ($at === false) {
            throw self::malformed('It lacks its boundary');
        }
        try {
            $styles = $media['styles'] ?? [];

            return [FormPayload::ofFields(Fields::nested($fields, $styles))->form(), Fields::nested($files, $styles)];
        } catch (\LengthException $limit) {
            throw self::malformed($limit->getMessage());
        }
    }

    private static function header(string $head, string $name): ?string
    {
        return \preg_match("/\r\n$name:[ \t]*([^\r\n]*)/i", $head, $found) === 1 ? $found[1] : null;
    }

    /** A browser escapes only quotes and line breaks. */
    private static function parameter(string $header, string $name): ?string
    {
        \preg_match_all('/;\s*([\w*]+)\s*=\s*(?|"([^"]*)"|([^;\s]*))/', $header, $found);
        $value = \array_change_key_case(\array_combine($found[1], $found[2]))[$name] ?? null;

        return $value === null ? null : \strtr($value, ['%22' => '"', '%0D' => "\r", '%0A' => "\n"]);
    }

    private static function malformed(string $reason): InvalidRequestException
    {
        return InvalidRequestException::ofWhole(Problem::MALFORMED, 'form', "Invalid multipart body: $reason");
    }
}
