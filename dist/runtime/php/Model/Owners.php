<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\MutableModel;

/**
 * Knows which mutable models hold each other. It stands outside the models, so that `==` passes it over.
 *
 * @internal
 */
final class Owners
{
    /** @var \WeakMap<MutableModel, array<int, \WeakReference<MutableModel>>>|null */
    private static ?\WeakMap $byModel = null;

    /**
     * An owner's end can free the models that it holds. If that frees a weak reference to the owner too, PHP 8.1 crashes.
     * So each stays here until another owner has the same id.
     *
     * @var array<int, \WeakReference<MutableModel>>
     */
    private static array $references = [];

    /** @param list<MutableModel> $models */
    public static function add(MutableModel $owner, array $models): void
    {
        if ($models === []) {
            return;
        }
        $id = \spl_object_id($owner);
        self::$references[$id] = \WeakReference::create($owner);
        self::$byModel ??= new \WeakMap();
        foreach ($models as $model) {
            self::$byModel[$model] = \array_replace(self::$byModel[$model] ?? [], [$id => self::$references[$id]]);
        }
    }

    public static function remove(MutableModel $owner, MutableModel $model): void
    {
        if (isset(self::$byModel[$model])) {
            self::$byModel[$model] = \array_diff_key(self::$byModel[$model], [\spl_object_id($owner) => true]);
        }
    }

    /** @return list<MutableModel> The models that hold this one. */
    public static function of(MutableModel $model): array
    {
        $owners = [];
        foreach (self::$byModel[$model] ?? [] as $reference) {
            $owner = $reference->get();
            if ($owner !== null) {
                $owners[] = $owner;
            }
        }

        return $owners;
    }
}
