<?php

// Measures one set. A time is that of the best round, in nanoseconds for each document.

declare(strict_types=1);

error_reporting(E_ALL & ~E_DEPRECATED);
$root = $argv[1];
spl_autoload_register(static fn (string $class) => str_starts_with($class, 'T\\') && require "$root/out/" . strtr(substr($class, 2), '\\', '/') . '.php');
$job = json_decode(file_get_contents("$root/job.json"));
$class = "T\\C$job->index\\Root";
$schemaFile = "$root/schemas/c$job->index/schema.json";

/** The actions take turns, so that a slow spell of the machine hits them all. Each is a list of inputs and a closure. */
function bestTimes(array $actions, int $milliseconds): array
{
    [$best, $spent, $budget] = [[], [], $milliseconds * 1e6];
    $open = array_filter($actions, fn (?array $action) => $action && $action[0]);
    for ($round = 1; $open; $round++) {
        foreach ($open as $name => [$inputs, $action]) {
            $start = hrtime(true);
            foreach ($inputs as $input) {
                $action($input);
            }
            $time = hrtime(true) - $start;
            $best[$name] = min($best[$name] ?? INF, $time / count($inputs));
            $spent[$name] = ($spent[$name] ?? 0) + $time;
            if ($round >= 2 && $spent[$name] > $budget) {
                unset($open[$name]);
            }
        }
    }

    return array_replace(array_fill_keys(array_keys($actions), null), $best);
}

function peak(array $inputs, Closure $action): int
{
    memory_reset_peak_usage();
    $before = memory_get_usage();
    $kept = array_map($action, $inputs);

    return memory_get_peak_usage() - $before;
}

function readAll(mixed $value): void
{
    static $getters = [];
    if (is_object($value)) {
        $getters[$value::class] ??= preg_grep('/^get(?!Raw|AdditionalProperty$|Pattern)/', get_class_methods($value));
        foreach ($getters[$value::class] as $getter) {
            $part = $value->$getter();
            $part === null || is_scalar($part) || readAll($part);
        }
    }
    foreach (is_array($value) ? $value : [] as $part) {
        is_scalar($part) || readAll($part);
    }
}

/** The document with the first member that it can be spoilt by set to another type. */
function spoilt(string $text, string $class): ?string
{
    foreach (is_object(json_decode($text)) ? array_keys(json_decode($text, true)) : [] as $key) {
        $data = json_decode($text);
        $data->$key = is_numeric($data->$key) ? [[]] : 1.5;
        if (!$class::isValid($data)) {
            return json_encode($data);
        }
    }

    return null;
}

function validatorOf(string $peer, string $file): Closure
{
    $schema = json_decode(file_get_contents($file));
    if ($peer === 'opis') {
        $validator = new Opis\JsonSchema\CompliantValidator(null, PHP_INT_MAX, false);
        $validator->parser()->setOption('allowFormats', false);
        $loaded = $validator->loader()->loadObjectSchema($schema);

        return fn (string $text) => $validator->schemaValidation(json_decode($text), $loaded) === null;
    }
    $storage = new JsonSchema\SchemaStorage();
    $storage->addSchema($schema->{'$id'} ?? 'file://schema', $schema);
    $factory = new JsonSchema\Constraints\Factory($storage, null, JsonSchema\Constraints\Constraint::CHECK_MODE_DISABLE_FORMAT);

    return function (string $text) use ($factory, $schema) {
        $data = json_decode($text);

        return (new JsonSchema\Validator($factory))->validate($data, $schema) === 0;
    };
}

/** For each model, its first method with the verb, and the value that the property has. */
function changesOf(array $models, string $verb): array
{
    $changes = [];
    foreach (array_filter($models, is_object(...)) as $model) {
        $name = substr((string) current(preg_grep("/^$verb(?!AdditionalProperty$|out)/", get_class_methods($model))), strlen($verb));
        if ($name && $model->{"get$name"}() !== null) {
            $changes[] = [$model->{"$verb$name"}(...), $model->{"get$name"}()];
        }
    }

    return $changes;
}

$texts = $job->texts;
$invalid = array_values(array_filter(array_map(fn (string $text) => spoilt($text, $class), $texts)));
$models = array_filter(array_map($class::fromJson(...), $texts), is_object(...));
$arrays = array_filter(array_map(fn (string $text) => json_decode($text, true), $texts), fn ($data) => is_array($data) && $class::isValid($data));
$change = fn (array $change) => $change[0]($change[1]);

$actions = [
    'json_decode' => [$texts, fn (string $text) => json_decode($text)],
    'fromJson' => [$texts, fn (string $text) => $class::fromJson($text)],
    'checks alone' => [$texts, fn (string $text) => $class::checkValue(json_decode($text))],
    'invalid' => [$invalid, function (string $text) use ($class) {
        try {
            $class::fromJson($text);
        } catch (T\Runtime\Exception\JSONModelValidationException $error) {
            $error->getViolations();
        }
    }],
    'constructor' => method_exists($class, 'create') ? [$arrays, fn (array $data) => new $class($data)] : null,
    'all getters' => [$texts, fn (string $text) => readAll($class::fromJson($text))],
    'toJSON' => [$models, fn (object $model) => $model->toJSON()],
    'setter' => [changesOf(array_map(("T\\C$job->mutable\\Root")::fromJson(...), $texts), 'set'), $change],
    'with' => [changesOf($models, 'with'), $change],
];
$memory = ['json_decode' => peak($texts, fn (string $text) => json_decode($text)), 'fromJson' => peak($texts, $class::fromJson(...))];

// A peer counts on a set only if it gets the verdicts right.
foreach ($job->peers as $peer => $autoload) {
    require $autoload;
    try {
        $validate = validatorOf($peer, $schemaFile);
        if (!in_array(false, array_map($validate, $texts), true)) {
            $actions[$peer] = [$texts, $validate];
            $actions["$peer, invalid"] = in_array(true, array_map($validate, $invalid), true) ? null : [$invalid, $validate];
        }
    } catch (Throwable) {
        $actions[$peer] = null;
    }
}
echo json_encode(['times' => bestTimes($actions, $job->milliseconds), 'memory' => $memory]);
