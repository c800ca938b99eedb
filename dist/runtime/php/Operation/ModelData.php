<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Form\Writer;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Model\Tree;
use Modelwright\Runtime\Validation\Faults\Fault;

/**
 * What operations need of a model and callers do not. A public method for it could clash with one of a subclass.
 *
 * @internal
 */
final class ModelData
{
    /** What toJSON() would write. With `$withHidden`, it also has what `hideWriteOnly` leaves out. */
    public static function output(Model $model, bool $withHidden): mixed
    {
        /** @var (\Closure(Model): \stdClass)|null $export */
        static $export = null;
        $export ??= \Closure::bind(static fn (Model $each): \stdClass => $each->exportMembers([], Json::MAX_DEPTH), null, Model::class);

        return $withHidden ? self::completed($export($model), Model::dataOf($model)) : $export($model);
    }

    /**
     * The data of a value that a class has read from `$source`. Unlike the value, it tells `{}` from `[]`.
     *
     * @param class-string $class
     */
    public static function ofValue(string $class, mixed $value, mixed $source, bool $withHidden): mixed
    {
        if ($value instanceof Model) {
            return self::output($value, $withHidden);
        }
        $data = (new \ReflectionMethod($class, 'decodeValue'))->invoke(null, $source);

        return Tree::mapModels(Tree::overlay($data, $value), static fn (Model $model): mixed => self::output($model, $withHidden));
    }

    /** @return array<array-key, string> The text of each parameter of a location's model. */
    public static function parameterTexts(Model $model): array
    {
        /** @var (\Closure(Model): array<array-key, string>)|null $write */
        static $write = null;
        $write ??= \Closure::bind(
            static fn (Model $each): array => Writer::parameters(
                $each->exportMembers([], Json::MAX_DEPTH),
                $each::parameterEncoding(),
                'parameters',
                static fn (Fault $fault): \Throwable => $fault->toException(),
            ),
            null,
            Model::class,
        );

        return $write($model);
    }

    /** @return array<array-key, mixed> Its data, with the nested models in their places. */
    public static function members(Model $model): array
    {
        return \Closure::bind(static function () use ($model): array {
            $model->extraMembers();

            return $model->memberTree();
        }, null, Model::class)();
    }

    /**
     * @param class-string<Model> $class
     * @return list<string>
     */
    public static function declaredKeys(string $class): array
    {
        return \array_map(\strval(...), \array_keys((array) (new \ReflectionMethod($class, 'propertyNames'))->invoke(null)));
    }

    /** @return array<array-key, mixed> */
    public static function writeOnlyKeys(Model $model): array
    {
        $class = new \ReflectionObject($model);

        return $class->hasConstant('WRITE_ONLY_KEYS') ? (array) $class->getConstant('WRITE_ONLY_KEYS') : [];
    }

    private static function completed(mixed $output, mixed $data): mixed
    {
        $areObjects = $output instanceof \stdClass && $data instanceof \stdClass;
        if (!$areObjects && !(\is_array($output) && \is_array($data) && \count($output) === \count($data))) {
            return $output;
        }
        $members = (array) $data;
        foreach ((array) $output as $key => $member) {
            $members[$key] = self::completed($member, $members[$key] ?? null);
        }

        return $areObjects ? (object) $members : $members;
    }
}
