<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Data\Input;
use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Exception\ErrorRegistryException;
use Modelwright\Runtime\Exception\ErrorRegistryExceptionInterface;
use Modelwright\Runtime\Exception\Generic\InvalidJsonException;
use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Exception\ValidationException;
use Modelwright\Runtime\Filter\Filters;
use Modelwright\Runtime\Form\Fields;
use Modelwright\Runtime\Form\Form;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Validation\Diagnosis;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\FaultList;
use Modelwright\Runtime\Validation\Location;
use Modelwright\Runtime\Validation\Misreadings;
use Modelwright\Runtime\Validation\Report;

/**
 * The base of the generated classes that are no model.
 *
 * @internal
 * @phpstan-import-type Encoding from Fields
 */
abstract class Schema
{
    /** @var bool */
    protected const COLLECTS_ERRORS = true;

    /** @var list<string> The classes that filters give, and that may therefore stand in the data. */
    protected const TRANSFORMED = [];

    /** It has no instances: call fromJson() or fromValue(). */
    protected function __construct()
    {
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

    /** The valid data that a JSON text stands for. */
    protected static function decodeJson(string $json): mixed
    {
        return self::validDecodedJson($json, \json_decode($json, false, Model::DECODING_DEPTH));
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
