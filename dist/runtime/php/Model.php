<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Absent;
use Modelwright\Runtime\Attributes\Internal;
use Modelwright\Runtime\Data\Input;
use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Exception\ErrorRegistryException;
use Modelwright\Runtime\Exception\ErrorRegistryExceptionInterface;
use Modelwright\Runtime\Exception\Generic\InvalidJsonException;
use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Exception\Object\UnknownPatternPropertyException;
use Modelwright\Runtime\Exception\ValidationException;
use Modelwright\Runtime\Filter\Filters;
use Modelwright\Runtime\Form\Fields;
use Modelwright\Runtime\Form\Form;
use Modelwright\Runtime\Interfaces\JSONModelInterface;
use Modelwright\Runtime\Model\ClassMembers;
use Modelwright\Runtime\Model\Export;
use Modelwright\Runtime\Model\FileNames;
use Modelwright\Runtime\Model\InstanceReuse;
use Modelwright\Runtime\Model\Sample;
use Modelwright\Runtime\Model\Tree;
use Modelwright\Runtime\Validation\Diagnosis;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\FaultList;
use Modelwright\Runtime\Validation\Location;
use Modelwright\Runtime\Validation\Misreadings;
use Modelwright\Runtime\Validation\Report;

/**
 * The base of every model. A model keeps its valid data, which is never changed in place, and reads its typed
 * properties from it.
 *
 * @internal
 * @phpstan-import-type Encoding from Fields
 */
abstract class Model implements JSONModelInterface
{
    /** @internal As in Json::parse(), which a plain text need not load. */
    public const DECODING_DEPTH = 513;

    /** @internal Finds every number that may be too large for a float, which json_decode() makes INF, and little else. */
    public const HUGE_NUMBER = '/\d(?:[eE]\+?\d{3,}+(?![^\s,\]}])|\d{209})/';

    /** @var bool */
    protected const COLLECTS_ERRORS = true;

    /** @var list<string> The classes that filters give, and that may therefore stand in the data. */
    protected const TRANSFORMED = [];

    /** @var class-string<self> The generated class that this one is, or extends. */
    protected const GENERATED_CLASS = self::class;

    /** @var class-string<self>|null The class for which fromJson() tries hydrateInOnePass(). One of an earlier release has none. */
    protected const ONE_PASS_CLASS = null;

    /** @var bool Whether the schema can make the output differ from the data, here or in a nested model. */
    protected const REWRITES_OUTPUT = false;

    /** @var list<string> The properties that are not serialised. */
    protected const HIDDEN = [];

    /** @var array<array-key, string> The schema's name of each property, under its PHP name where that differs. */
    protected const PROPERTY_KEYS = [];

    /** @var list<string>|null The properties that a choice or a condition looks at; null if that may be any. */
    protected const SPANNED_KEYS = [];

    /** @var list<string> The properties whose filters depend on the other members. */
    protected const BRANCH_FILTERED_KEYS = [];

    /** @internal It only grows, so that a pass need not know of any other. See OnePass::scanLater(). */
    #[Internal]
    public static int $model_skippedValues = 0;

    /** @var \stdClass It has no native type, since PHP is slow to set a typed property for the first time. */
    #[Internal]
    protected $modelData;

    /** False once it holds a model whose output may differ from its data. */
    #[Internal]
    protected bool $modelIsPlain = true;

    /** @var array<array-key, mixed>|null The members that are no declared property, if they hold such a model. */
    #[Internal]
    protected ?array $modelExtras = null;

    /** @var \WeakMap<self, array<array-key, mixed>>|null Those members once they are read. Outside the models, `==` passes them over. */
    private static ?\WeakMap $extrasByModel = null;

    /** @param array<array-key, mixed> $modelData Decoded JSON, stdClass values and models, mixed at any depth. */
    public function __construct(array $modelData = [])
    {
        $this->constructFrom($modelData);
    }

    /**
     * Release 0.1.0 stored the extra members in the model, where `==` sees them. Without a return type, this method is
     * compatible with any that a subclass has declared.
     *
     * @internal
     * @return void
     */
    public function __wakeup()
    {
        $this->keepExtras($this->modelExtras);
        Json::$hasMetOddKeys = true;
    }

    /**
     * Fills a model from data that has been checked. A generated class overrides either this or hydrateInOnePass().
     *
     * @internal
     */
    public static function hydrate(\stdClass $data): self
    {
        return static::hydrateInOnePass($data);
    }

    /**
     * Checks data that is not trusted while it fills a model. A class that cannot, such as one of an earlier release, gives up.
     *
     * @internal
     */
    public static function hydrateInOnePass(\stdClass $data, bool $isTrusted = true): self
    {
        return $isTrusted ? static::hydrate($data) : throw new \ValueError('The class has no checks in one pass');
    }

    /** @internal */
    final public static function dataOf(self $model): \stdClass
    {
        return $model->modelData;
    }

    public function getRawModelDataInput(): array
    {
        return Json::plainArray($this->modelData);
    }

    /** The model that a JSON text stands for if one pass can tell, and else its valid data. */
    protected static function decodeJson(string $json): mixed
    {
        $data = \json_decode($json, false, self::DECODING_DEPTH);
        if (static::class === static::ONE_PASS_CLASS && $data instanceof \stdClass) {
            try {
                $skipped = self::$model_skippedValues;
                $model = static::hydrateInOnePass($data, false);
                if ($skipped === self::$model_skippedValues || \preg_match(self::HUGE_NUMBER, $json) === 0) {
                    return $model;
                }
            } catch (\TypeError | \ValueError | JSONModelValidationException) {
                // The checks below find out why.
            }
        }

        return self::validDecodedJson($json, $data);
    }

    /** An instance of the called class, which may be a subclass. */
    protected static function fromData(mixed $data): static
    {
        /** @var \stdClass $data */
        if (static::class === static::GENERATED_CLASS) {
            /** @var static */
            return static::hydrate($data);
        }

        return self::constructChecked($data);
    }

    protected static function constructChecked(\stdClass $data): static
    {
        $class = new \ReflectionClass(static::class);
        if ($class->getConstructor()?->class !== self::class) {
            return $class->newInstance((array) $data);
        }
        $model = $class->newInstanceWithoutConstructor();
        $model->beforeConstruct(Json::plainArray($data));
        $model->loadData($data, []);
        $model->afterConstruct();

        return $model;
    }

    /** @param array<array-key, mixed> $arguments Those of create(), by their names. One that has its default is left out. */
    protected static function fromArguments(array $arguments): static
    {
        $takesNullForAbsent = ClassMembers::defaultsToNull(static::GENERATED_CLASS);
        $given = [];
        foreach (self::propertyNames() as $key => $name) {
            $isLeftOut = $arguments[$name] === Absent::Value || ($arguments[$name] === null && isset($takesNullForAbsent[$name]));
            if (!$isLeftOut) {
                $given[$key] = $arguments[$name];
            }
        }

        return (new \ReflectionClass(static::class))->newInstance($given);
    }

    /** @return array<array-key, string> The PHP name of each declared property, by its name in the schema. */
    protected static function propertyNames(): array
    {
        return ClassMembers::propertyNames(static::GENERATED_CLASS, static::PROPERTY_KEYS);
    }

    protected static function hydrateWithoutHooks(\stdClass $data): self
    {
        return static::hydrate($data);
    }

    /**
     * How a filtered value turns back into data.
     *
     * @param string|null $key A declared property, or null for all others.
     * @return (\Closure(mixed, mixed, string, \stdClass): mixed)|null
     */
    protected static function outputRuleFor(?string $key): ?\Closure
    {
        return null;
    }

    protected static function readExtra(string $key, mixed $value): mixed
    {
        return Json::plain($value);
    }

    /**
     * @param array<array-key, mixed> $members
     * @param \Closure(string): bool $matches
     * @return array<array-key, mixed>
     */
    protected static function whereKey(array $members, \Closure $matches): array
    {
        return \array_filter($members, static fn (int|string $key): bool => $matches("$key"), \ARRAY_FILTER_USE_KEY);
    }

    protected static function unknownPattern(string $patternOrKey): \Throwable
    {
        $at = new Location($patternOrKey, null);
        $headline = "Tried to access unknown pattern properties with key {$at->label()}";

        return (new Fault(UnknownPatternPropertyException::class, $at, 'patternProperties', '/patternProperties', $headline))
            ->toException();
    }

    /** @param array<array-key, mixed> $modelData */
    protected function beforeConstruct(array $modelData): void
    {
    }

    protected function afterConstruct(): void
    {
    }

    /**
     * @param array<array-key, mixed> $data
     * @return array<array-key, mixed>
     */
    protected function afterSerialize(array $data): array
    {
        return $data;
    }

    protected function holdsMember(string $key): bool
    {
        return \array_key_exists($key, (array) $this->modelData);
    }

    /** @return array<array-key, mixed> */
    protected function extraMembers(): array
    {
        $extras = $this->knownExtras();
        if ($extras === null) {
            $extras = [];
            foreach (\array_diff_key((array) $this->modelData, self::propertyNames()) as $key => $value) {
                $extras[$key] = static::readExtra((string) $key, $value);
            }
            $this->keepExtras($extras);
        }

        return $extras;
    }

    /** @return array<array-key, mixed>|null Null until they are first read. */
    protected function knownExtras(): ?array
    {
        return $this->modelExtras ?? self::$extrasByModel[$this] ?? null;
    }

    /** @param array<array-key, mixed>|null $extras */
    protected function keepExtras(?array $extras): void
    {
        $this->modelExtras = $this->modelIsPlain ? null : $extras;
        if ($extras === null) {
            self::$extrasByModel?->offsetUnset($this);
        } else {
            self::$extrasByModel ??= new \WeakMap();
            self::$extrasByModel[$this] = $extras;
        }
    }

    /**
     * Takes members out of the data, and takes over the data of the nested models, which have done the same.
     *
     * @param \Closure(string): bool $isKept
     */
    protected function keepOnlyMembers(\Closure $isKept): static
    {
        $this->modelData = (object) self::whereKey((array) $this->modelData, $isKept);
        $this->extraMembers();
        $this->modelData = (object) Tree::toData($this->memberTree());

        return $this;
    }

    /** @return array<array-key, mixed> What the getters give, by name in the schema. */
    protected function typedMembers(): array
    {
        $values = $this->knownExtras() ?? [];
        foreach (self::propertyNames() as $key => $name) {
            $values[$key] = $this->{$name};
        }

        return $values;
    }

    /** @return array<array-key, mixed> What the getters give for the members that the data has. */
    protected function presentMembers(): array
    {
        $present = \array_diff_key((array) $this->modelData, \array_flip(static::HIDDEN));

        return \array_intersect_key(\array_replace($present, $this->extraMembers(), $this->typedMembers()), $present);
    }

    /** @return array<array-key, mixed> The data, with the nested models in their places. */
    protected function memberTree(): array
    {
        return (array) Tree::overlay($this->modelData, $this->typedMembers());
    }

    /** @param array<array-key, mixed> $given Where it has a ready model of the right class, that instance is kept. */
    protected function loadData(\stdClass $data, array $given): void
    {
        $fresh = static::hydrateWithoutHooks($data);
        foreach (self::propertyNames() as $name) {
            $this->{$name} = $fresh->{$name};
        }
        $this->modelData = $fresh->modelData;
        $this->modelIsPlain = true;
        $this->keepExtras(null);
        $this->reuseInstances($given);
    }

    /** @param array<array-key, mixed> $given */
    protected function reuseInstances(array $given): void
    {
        $this->keepInstances($given);
    }

    /** @param array<array-key, mixed> $given */
    private function keepInstances(array $given): void
    {
        $names = self::propertyNames();
        $extras = null;
        $reuse = null;
        foreach (\array_filter($given, Tree::holdsModel(...)) as $key => $value) {
            $reuse ??= new InstanceReuse(
                static fn (self $model): bool => $model->modelIsPlain,
                static fn (self $model, array $members) => $model->reuseInstances($members),
            );
            if (isset($names[$key])) {
                $this->{$names[$key]} = $reuse->apply($this->{$names[$key]}, $value);
            } elseif (\array_key_exists($key, $extras ??= $this->extraMembers())) {
                $extras[$key] = $reuse->apply($extras[$key], $value);
            }
        }
        $this->modelIsPlain = $this->modelIsPlain && $reuse?->isPlain !== false;
        if ($extras !== null) {
            $this->keepExtras($extras);
        }
    }

    /** @param list<string> $except */
    protected function exportMembers(array $except, int $depth): \stdClass
    {
        $hooks = ClassMembers::$serializeHooks[static::class] ??= ClassMembers::findSerializeHooks(static::class, self::propertyNames());
        if ($this->modelIsPlain && !static::REWRITES_OUTPUT && $hooks === [] && $except === [] && $depth >= Json::MAX_DEPTH) {
            return $this->modelData;
        }
        $values = static::REWRITES_OUTPUT ? $this->presentMembers() : [];
        $export = new Export($this->memberTree());
        $export->serializeFiltered($values, $this->modelData, static fn (string $key) => static::outputRuleFor(isset(self::propertyNames()[$key]) ? $key : null));
        $export->applyHooks($hooks, fn (string $hook): mixed => $this->{$hook}());
        $exportNested = static fn (self $model, int $depthLeft): \stdClass => $model->exportMembers($except, $depthLeft);

        return (object) $this->afterSerialize($export->toArray([...$except, ...static::HIDDEN], $depth, $exportNested));
    }

    private static function noteFiles(self $model, mixed $given): void
    {
        if ($model::binaryKeys() !== []) {
            FileNames::note($model, $given, $model::binaryKeys());
        }
    }

    /** @param array<array-key, mixed> $given */
    private function constructFrom(array $given): void
    {
        $this->beforeConstruct($given);
        $input = self::newInput();
        $data = self::validObject([], $given, $input);
        $given = (array) $input->given;
        $this->loadData($data, $input->hasModels ? $given : []);
        self::noteFiles($this, $given);
        $this->afterConstruct();
    }

    /** A validated copy with another value for one member. */
    protected function copyWith(string $key, mixed $value): static
    {
        $copy = clone $this;
        $copy->adoptExtras($this);
        if (static::binaryKeys() !== []) {
            FileNames::copy($this, $copy);
        }

        return $copy->changeMembers([$key => $value]);
    }

    protected function copyWithoutKey(string $key): static
    {
        return $this->copyWith($key, Absent::Value);
    }

    /** A copy holds the very models that its original does. */
    protected function adoptExtras(self $original): void
    {
        $this->keepExtras($original->knownExtras());
    }

    /** @param array<array-key, mixed> $changes Absent::Value removes a member. */
    protected function changeMembers(array $changes): static
    {
        $changes = self::unwrapped($changes);
        if (!$this->changeApart($changes)) {
            $removed = \array_filter($changes, static fn (mixed $value): bool => $value === Absent::Value);
            $kept = \array_diff_key($this->memberTree(), $removed);
            $given = \array_diff_key($changes, $removed);
            $data = self::validObject((array) Tree::toData($kept), $given, self::newInput());
            $this->commitData($data, \array_replace($kept, $given), $changes);
        }
        self::noteFiles($this, $changes);

        return $this;
    }

    /**
     * @param array<array-key, mixed> $given
     * @param array<array-key, mixed> $changes
     */
    protected function commitData(\stdClass $data, array $given, array $changes): void
    {
        $this->reloadData($data, $given, $changes);
    }

    /**
     * As loadData(), and a member that is not among the changes keeps what its filters gave.
     *
     * @param array<array-key, mixed> $given
     * @param array<array-key, mixed> $changes
     */
    protected function reloadData(\stdClass $data, array $given, array $changes): void
    {
        $before = static::TRANSFORMED === [] ? [] : \array_intersect_key($this->typedMembers(), (array) $data);
        $this->loadData($data, $given);
        foreach (\array_intersect_key(self::propertyNames(), \array_diff_key($before, $changes, \array_flip(static::BRANCH_FILTERED_KEYS))) as $key => $name) {
            $this->{$name} = Tree::retained($before[$key], $this->{$name});
        }
    }

    /**
     * Makes the changes if they can be checked apart from the other members, and pass. Tells whether it has.
     *
     * @param array<array-key, mixed> $changes
     */
    protected function changeApart(array $changes): bool
    {
        $fresh = $this->sampleWith($changes);
        if ($fresh !== null) {
            $this->takeMembers($fresh, $changes);
        }

        return $fresh !== null;
    }

    protected function canChangeApart(string|int $key): bool
    {
        return $this->modelIsPlain
            && static::SPANNED_KEYS !== null
            && isset(self::propertyNames()[$key])
            && !\in_array((string) $key, static::SPANNED_KEYS, true);
    }

    /**
     * A model with the changes and a sample of the other members, if that is valid.
     *
     * @param array<array-key, mixed> $changes
     */
    protected function sampleWith(array $changes): ?self
    {
        foreach ($changes as $key => $_) {
            if (!$this->canChangeApart($key)) {
                return null;
            }
        }
        $sample = Sample::ofMembers($this->modelData);
        $given = $changes;
        foreach ($changes as $key => $value) {
            if ($value === Absent::Value) {
                unset($sample[$key], $given[$key]);
            }
        }
        $input = self::newInput();
        $data = (object) \array_replace($sample, (array) self::dataFrom($given, $input));

        return self::conforms($data, $input) && $data instanceof \stdClass ? static::hydrateWithoutHooks($data) : null;
    }

    /** @param array<array-key, mixed> $changes */
    protected function takeMembers(self $fresh, array $changes): void
    {
        $names = self::propertyNames();
        foreach ($changes as $key => $_) {
            $this->{$names[$key]} = $fresh->{$names[$key]};
        }
        $this->modelData = Tree::withChanges($this->modelData, $fresh->modelData, $changes);
        $this->keepInstances($changes);
    }

    /**
     * A change may be converted twice, and its collections are to be read once.
     *
     * @param array<array-key, mixed> $changes
     * @return array<array-key, mixed>
     */
    private static function unwrapped(array $changes): array
    {
        foreach ($changes as $value) {
            if (\is_array($value) || \is_object($value)) {
                return (array) self::newInput()->unwrap($changes, self::rejectionOf(...));
            }
        }

        return $changes;
    }

    /**
     * Without a report this only gives the verdict. With one it records why, and false only means "stop here".
     *
     * @internal
     */
    abstract public static function checkValue(mixed $value, ?Report $report = null): bool;

    public static function isValid(mixed $data): bool
    {
        try {
            $input = self::newInput();
            $data = $input->toData($data);

            return self::conforms($data, $input);
        } catch (\Throwable) {
            return false;
        } finally {
            self::forgetFilterResults();
        }
    }

    /** @param mixed $data What json_decode() has made of the text. */
    private static function validDecodedJson(string $json, mixed $data): mixed
    {
        if ($data === null || \preg_match(Model::HUGE_NUMBER, $json) !== 0) {
            $data = self::finiteData($json, $data);
        }
        try {
            $isValid = static::checkValue($data);
        } catch (JSONModelValidationException) {
            $isValid = false;
        }

        return $isValid ? $data : throw self::rejectionOf($data);
    }

    /** The valid data that a value stands for, as a caller gave it. */
    protected static function decodeValue(mixed $given): mixed
    {
        $input = self::newInput();
        $data = self::dataFrom($given, $input);

        return self::conforms($data, $input) ? $data : throw self::rejectionOf($data);
    }

    /**
     * The valid data that a form stands for.
     *
     * @param array<array-key, mixed>|string $form
     */
    protected static function decodeForm(array|string $form): mixed
    {
        try {
            $data = Form::toData($form, static::parameterEncoding(), self::newInput(), static::checkValue(...));
        } catch (InvalidJsonException $error) {
            throw self::rejectionOf($error->fault());
        }

        return self::conforms($data, null) ? $data : throw self::rejectionOf($data);
    }

    /**
     * The valid data of an object, made from members that are data already and members as a caller gave them.
     *
     * @param array<array-key, mixed> $members
     * @param array<array-key, mixed> $given
     */
    protected static function validObject(array $members, array $given, Input $input): \stdClass
    {
        $data = (object) \array_replace($members, (array) self::dataFrom($given, $input));

        return self::conforms($data, $input) && $data instanceof \stdClass ? $data : throw self::rejectionOf($data);
    }

    protected static function newInput(): Input
    {
        return new Input(self::rootName(), static::TRANSFORMED, static::binaryKeys());
    }

    /** @return list<string> */
    protected static function binaryKeys(): array
    {
        return [];
    }

    /** @return Encoding */
    protected static function parameterEncoding(): array
    {
        return ['location' => 'query', 'styles' => []];
    }

    protected static function newRegistry(): ErrorRegistryExceptionInterface
    {
        return new ErrorRegistryException();
    }

    protected static function firstError(ValidationException $error): \Throwable
    {
        return $error;
    }

    protected static function rootName(): string
    {
        /** @var array<string, string> $names */
        static $names = [];

        return $names[static::class] ??= (new \ReflectionMethod(static::class, 'checkValue'))
            ->getDeclaringClass()
            ->getShortName();
    }

    /**
     * It makes the exception itself, as each frame on the stack makes that slower.
     *
     * @param mixed $data Invalid data, or a Fault that is known already.
     */
    protected static function rejectionOf(mixed $data): \Throwable
    {
        $collects = self::collectsAllErrors();
        if ($data instanceof Fault) {
            $list = new FaultList([$data]);
        } else {
            $list = Diagnosis::of(static::checkValue(...), new Location(self::rootName(), $data), $collects);
            self::forgetFilterResults();
        }
        if (!$collects) {
            return static::firstError($list->faults[0]->toException());
        }
        $registry = static::newRegistry();
        if ($registry instanceof ErrorRegistryException) {
            return $registry->fill($list);
        }
        ErrorRegistryException::addAll($registry, $list);

        return $registry;
    }

    /** For a text that json_decode() has refused, or in which it may have made INF of a number. */
    private static function finiteData(string $json, mixed $data): mixed
    {
        try {
            $data ??= Json::parse($json);
        } catch (\JsonException $error) {
            $fault = Diagnosis::notJson(new Location(self::rootName(), $json), $error->getMessage());

            throw self::rejectionOf($fault);
        }
        $root = new Location(self::rootName(), $data);
        $huge = $root->find(\INF) ?? $root->find(-\INF);

        return $huge === null ? $data : throw self::rejectionOf(Diagnosis::notJson($huge, 'The number is too large'));
    }

    private static function collectsAllErrors(): bool
    {
        return static::COLLECTS_ERRORS;
    }

    private static function forgetFilterResults(): void
    {
        if (\class_exists(Filters::class, false)) {
            Filters::forget();
        }
    }

    private static function dataFrom(mixed $given, Input $input): mixed
    {
        try {
            return $input->toData($given);
        } catch (InvalidJsonException $error) {
            throw self::rejectionOf($error->fault());
        }
    }

    /** PHP has one value for the empty list and the empty object. Where a caller's list is refused, the object is tried. */
    private static function conforms(mixed &$data, ?Input $input): bool
    {
        try {
            while (!static::checkValue($data)) {
                if ($input?->isAmbiguous() !== true || !$input->reread($data, new Misreadings(static::checkValue(...), $data))) {
                    return false;
                }
            }
        } catch (JSONModelValidationException) {
            return false;
        }

        return true;
    }
}
