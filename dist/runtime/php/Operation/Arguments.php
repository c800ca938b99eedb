<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Absent;
use Modelwright\Runtime\Http\InvalidArgumentsException;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Operation;

/**
 * The valid parameters and body of an operation.
 *
 * @internal
 */
final class Arguments
{
    /**
     * @param array<class-string, Model> $parameters The model of each location.
     * @param (callable(InvalidRequestException, class-string<Operation<mixed>>): \Throwable)|null $rejectionOf Present if a
     *     server has received them. It is no closure, so that an operation can be serialised.
     */
    public function __construct(
        public readonly array $parameters,
        public readonly ?Content $content,
        public readonly mixed $rejectionOf = null,
    ) {
    }

    /**
     * @param class-string<Operation<mixed>> $operation
     * @param array<string, array<array-key, mixed>> $given By location.
     * @throws InvalidArgumentsException
     */
    public static function given(string $operation, array $given, mixed $body, ?string $contentType): self
    {
        $contract = $operation::contract();
        $violations = null;
        $parameters = [];
        foreach ($contract['parameters'] ?? [] as $location => $class) {
            try {
                $parameters[$class] = self::model($class, $given[$location] ?? [], $contract['takesNull'][$location] ?? []);
            } catch (\Throwable $error) {
                $violations = ($violations ?? new Violations())->add("/$location", $error);
            }
        }
        try {
            $content = $body !== null || isset($contract['needsBody']) ? GivenContent::read($contract, $body, $contentType) : null;
        } catch (\Throwable $error) {
            throw ($violations ?? new Violations())->add('/body', $error)->inArguments($operation);
        }

        return $violations === null ? new self($parameters, $content) : throw $violations->inArguments($operation);
    }

    /**
     * @param class-string<Model> $class
     * @param array<array-key, mixed> $values
     * @param list<string> $takesNull
     */
    private static function model(string $class, array $values, array $takesNull): Model
    {
        $isData = true;
        foreach ($values as $key => $value) {
            if ($value === null ? !\in_array("$key", $takesNull, true) : $value === Absent::Value) {
                unset($values[$key]);
            } elseif (!\is_int($value) && !\is_bool($value) && !(\is_string($value) && \mb_check_encoding($value, 'UTF-8'))) {
                $isData = false;
            }
        }
        $data = (object) $values;

        // Most parameters are data as they are, and the constructor would take several times as long.
        return $isData && $class::checkValue($data) ? $class::hydrate($data) : new $class($values);
    }
}
