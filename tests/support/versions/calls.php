<?php

// Makes the same calls on T\Before\C<n> and T\After\C<n>. The older version decides which calls there are.

declare(strict_types=1);

namespace T;

const MODELS_TO_CHANGE = 2;
const LITERALS = [null, 'x', ' x ', 1, 1.5, true, [], ['x'], [1], ['a' => 1]];

/** The class's name within its version. */
function local(string $class): string
{
    return preg_replace('/^T\\\\(Before|After)\\\\C\d+\\\\/', '', $class);
}

/** @return list<string> */
function methods(string $class, string $pattern, int $parameters): array
{
    static $known = [];

    return $known["$class $pattern $parameters"] ??= array_column(array_filter(
        (new \ReflectionClass($class))->getMethods(\ReflectionMethod::IS_PUBLIC),
        fn ($method) => preg_match($pattern, $method->name) && $method->getNumberOfRequiredParameters() === $parameters,
    ), 'name');
}

/** All that a caller can read of a value. */
function observe(mixed $value): mixed
{
    if ($value instanceof \UnitEnum) {
        return local($value::class) . "::$value->name " . json_encode($value->value ?? $value->value());
    }
    if (is_array($value) || $value instanceof \stdClass) {
        return is_array($value) ? array_map(observe(...), $value) : ['stdClass' => observe((array) $value)];
    }
    if (!is_object($value) || $value instanceof \DateTimeInterface) {
        return dump($value);
    }
    $seen = ['$class' => local($value::class)];
    foreach ([...class_parents($value), ...class_implements($value)] as $type) {
        if (local($type) !== $type) {
            $seen['instanceof ' . local($type)] = true;
        }
    }
    foreach (methods($value::class, '/^(get|has|to(JSON|Array|QueryString|Parameters)$)/', 0) as $method) {
        try {
            $result = $value->$method();
        } catch (\Throwable) {
            continue;
        }
        $seen["$method()"] = match ($method) {
            'toJSON' => json_decode($result),
            'toQueryString' => (object) array_count_values(explode('&', $result)),
            default => observe($result),
        };
    }

    return $seen;
}

/** `create()` with what the getters of a model give, and with each argument left out, null or a literal. */
function creations(string $class, string $json): \Generator
{
    $names = array_column((new \ReflectionMethod($class, 'create'))->getParameters(), 'name');
    $model = $class::fromJson($json);
    $readable = array_filter($names, fn ($name) => method_exists($model, "get$name"));
    $given = array_filter($readable, fn ($name) => !method_exists($model, "has$name") || $model->{"has$name"}());
    $argumentsIn = function (string $class) use ($json, $given): array {
        $model = $class::fromJson($json);

        return array_combine($given, array_map(fn ($name) => $model->{"get$name"}(), $given));
    };
    yield ['create(its getters)', [$json], fn ($class) => $class::create(...$argumentsIn($class))];
    foreach ($names as $name) {
        yield ["create(its getters but $name)", [$json], fn ($class) => $class::create(...array_diff_key($argumentsIn($class), [$name => 0]))];
        foreach (LITERALS as $literal) {
            $member = json_encode([$name => $literal]);
            yield ["create(its getters and $member)", [$json, $member], fn ($class) => $class::create(...[...$argumentsIn($class), $name => $literal])];
        }
    }
}

/** `with…`, setters and `populate`, with literals and with what another model holds. */
function changes(string $class, string $json, string $other): \Generator
{
    foreach (methods($class, '/^without/', 0) as $method) {
        yield ["$method()", [$json], fn ($class) => $class::fromJson($json)->$method()];
    }
    foreach (methods($class, '/^(with|set)[A-Z]/', 1) as $method) {
        $name = lcfirst(preg_replace('/^(with|set)/', '', $method));
        $inputs = [$json, $other, json_encode([$name => null])];
        yield ["$method(the second's)", $inputs, fn ($class) => $class::fromJson($json)->$method($class::fromJson($other)->{"get$name"}())];
        foreach (LITERALS as $literal) {
            $inputs = [$json, json_encode([$name => $literal])];
            yield ["$method(" . json_encode($literal) . ')', $inputs, fn ($class) => $class::fromJson($json)->$method($literal)];
        }
    }
    yield ['populate(the second)', [$json, $other], fn ($class) => $class::fromJson($json)->populate(json_decode($other, true))];
}

/** Each call as its label, the documents that it involves, and a function of the class. */
function calls(string $class, array $inputs): \Generator
{
    $models = [];
    foreach ($inputs as ['json' => $json, 'form' => $form]) {
        // How another model converts the texts of a form is outside what "safe" promises.
        if ($form !== null && (method_exists($class, 'toQueryString') || method_exists($class, 'toParameters'))) {
            yield ["fromForm('$form')", [$json], fn ($class) => $class::fromForm($form)];
        }
        try {
            $value = $class::fromJson($json);
        } catch (\Throwable) {
            continue;
        }
        yield ['fromJson', [$json], fn ($class) => $class::fromJson($json)];
        if (is_object($value) && $value::class === $class) {
            $models[] = $json;
            yield ['new', [$json], fn ($class) => new $class(json_decode($json, true))];
            yield ['builder', [$json], fn ($class) => (new ("{$class}Builder")(json_decode($json, true)))->validate()];
        }
    }
    foreach (array_slice($models, 0, MODELS_TO_CHANGE) as $index => $json) {
        yield from method_exists($class, 'create') ? creations($class, $json) : [];
        yield from changes($class, $json, $models[count($models) - 1 - $index]);
    }
}

function outcome(\Closure $call, string $class): array
{
    try {
        return ['gives' => observe($call($class))];
    } catch (\Throwable $error) {
        return ['throws' => short($error) . ': ' . $error->getMessage()];
    }
}

/** How many calls the older version answered, and those whose outcome is not plainly the same. */
function compareVersions(array $job): array
{
    $count = 0;
    $unequal = [];
    foreach ($job['classes'] as $name) {
        $old = "T\\Before\\C{$job['index']}\\$name";
        $new = "T\\After\\C{$job['index']}\\$name";
        $calls = match (true) {
            enum_exists($old) => array_map(fn ($case) => [$case->name, [], fn ($class) => constant("$class::$case->name")], $old::cases()),
            class_exists($old) && method_exists($old, 'fromJson') && !str_contains((string) (new \ReflectionClass($old))->getDocComment(), '@internal') => calls($old, $job['inputs']),
            default => [],
        };
        foreach ($calls as [$label, $documents, $call]) {
            $before = outcome($call, $old);
            if (isset($before['throws'])) {
                continue;
            }
            $count++;
            $after = outcome($call, $new);
            if (json_encode($before) !== json_encode($after)) {
                $unequal[] = ['call' => "$name $label", 'documents' => $documents, 'before' => $before, 'after' => $after];
            }
        }
    }

    return ['count' => $count, 'unequal' => $unequal];
}

return array_map(compareVersions(...), json_decode(file_get_contents(__DIR__ . '/jobs.json'), true));
