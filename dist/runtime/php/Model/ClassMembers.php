<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Model;

/**
 * What the runtime needs to know about the class of a model. It is worked out once for each class.
 *
 * @internal
 */
final class ClassMembers
{
    /** @var array<string, array<array-key, string>> */
    private static array $propertyNames = [];

    /** @var array<string, array<array-key, string>> Public, since a call would slow every toJSON(). */
    public static array $serializeHooks = [];

    /** @var array<string, array<string, true>> */
    private static array $defaultsToNull = [];

    /**
     * @param class-string<Model> $class A generated class.
     * @param array<array-key, string> $keys Its PROPERTY_KEYS.
     * @return array<array-key, string> The PHP name of each declared property, by its name in the schema.
     */
    public static function propertyNames(string $class, array $keys): array
    {
        if (!isset(self::$propertyNames[$class])) {
            self::$propertyNames[$class] = [];
            foreach ($keys as $name => $key) {
                self::$propertyNames[$class][$key] = \is_string($name) ? $name : $key;
            }
        }

        return self::$propertyNames[$class];
    }

    /**
     * @param class-string<Model> $class A generated class.
     * @return array<string, true> The parameters of create() whose default is null.
     */
    public static function defaultsToNull(string $class): array
    {
        if (!isset(self::$defaultsToNull[$class])) {
            self::$defaultsToNull[$class] = [];
            foreach ((new \ReflectionMethod($class, 'create'))->getParameters() as $parameter) {
                if ($parameter->isOptional() && $parameter->getDefaultValue() === null) {
                    self::$defaultsToNull[$class][$parameter->name] = true;
                }
            }
        }

        return self::$defaultsToNull[$class];
    }

    /**
     * @param class-string<Model> $class
     * @param array<array-key, string> $propertyNames
     * @return array<array-key, string> The `serialize<Property>()` methods, by the property's name in the schema.
     */
    public static function findSerializeHooks(string $class, array $propertyNames): array
    {
        return \array_filter(
            \array_map(static fn (string $name): string => 'serialize' . \ltrim($name, '_'), $propertyNames),
            static fn (string $method): bool => \method_exists($class, $method),
        );
    }
}
