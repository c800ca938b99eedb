<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\File;
use Modelwright\Runtime\Model;

/**
 * The names and types of the files that models were given. A model has only the bytes, and `==` sees only those.
 *
 * @internal
 */
final class FileNames
{
    /** @var \WeakMap<Model, array<string, array<int, File>>>|null By key, and by position in a list. */
    private static ?\WeakMap $files = null;

    /** @param list<string> $keys The members that take files. */
    public static function note(Model $model, mixed $given, array $keys): void
    {
        $data = (array) Model::dataOf($model);
        $noted = self::$files[$model] ?? [];
        foreach (\array_intersect_key($given instanceof Model ? self::membersOf($given) : (array) $given, \array_flip($keys)) as $key => $value) {
            $noted["$key"] = [];
            $contents = \array_values((array) ($data[$key] ?? []));
            foreach (\is_array($value) ? \array_values($value) : [$value] as $index => $item) {
                $file = \is_string($item) ? null : File::from($item);
                if ($file !== null && \is_string($contents[$index] ?? null)) {
                    $noted["$key"][$index] = new File($contents[$index], $file->name, $file->type);
                }
            }
        }
        self::$files ??= new \WeakMap();
        self::$files[$model] = $noted;
    }

    public static function copy(Model $original, Model $copy): void
    {
        if (isset(self::$files[$original])) {
            self::$files[$copy] = self::$files[$original];
        }
    }

    /**
     * Members of a model, with its files in place of their bytes.
     *
     * @param array<array-key, mixed>|null $members By default its data.
     * @return array<array-key, mixed>
     */
    public static function membersOf(Model $model, ?array $members = null): array
    {
        $members ??= (array) Model::dataOf($model);
        foreach (\array_intersect_key(self::$files[$model] ?? [], $members) as $key => $files) {
            $members[$key] = \is_array($members[$key]) ? \array_replace($members[$key], $files) : $files[0] ?? $members[$key];
        }

        return $members;
    }
}
