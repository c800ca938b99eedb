<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception;

use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\FaultList;
use Modelwright\Runtime\Validation\Faults\Message;
use Modelwright\Runtime\Validation\Faults\ViolationList;

/** All errors of one value. Its message has one error a line. */
class ErrorRegistryException extends JSONModelValidationException implements
    ErrorRegistryExceptionInterface,
    \JsonSerializable
{
    use ArrayExport;

    /** @var string */
    protected $message = '';

    /** @var list<ValidationException> */
    protected array $errors = [];

    /** @var list<Fault> These have not been made exceptions yet. */
    private array $pendingFaults = [];

    private bool $hasStopped = false;

    /** @internal */
    final public function fill(FaultList $list): static
    {
        $this->hasStopped = $list->isTruncated;
        if (static::class === self::class) {
            $this->pendingFaults = $list->faults;
            $this->message = Message::of($list);

            return $this;
        }
        // A subclass expects each error in addError(), and may read $errors.
        self::addAll($this, $list);
        $this->message = Message::fitted($this->message, $list->isTruncated);

        return $this;
    }

    /** @internal */
    final public static function addAll(ErrorRegistryExceptionInterface $registry, FaultList $list): void
    {
        /** @var list<ValidationException> $errors */
        $errors = self::withExceptions($list->faults);
        foreach ($errors as $error) {
            $registry->addError($error);
        }
    }

    public function addError(ValidationException $error): static
    {
        $this->convertPendingFaults();
        if (!Message::hasStopped($this->message)) {
            $this->message = Message::fitted($this->message . ($this->errors === [] ? '' : "\n") . $error->getMessage());
        }
        $this->errors[] = $error;

        return $this;
    }

    public function getErrors(): array
    {
        $this->convertPendingFaults();

        return $this->errors;
    }

    public function getViolations(): array
    {
        return ViolationList::violationsOf($this->errors === [] ? $this->pendingFaults : $this->subject()->faults);
    }

    /** @return list<string> The message of each error. */
    public function messages(): array
    {
        return \array_map(static fn (ValidationException $error): string => $error->getMessage(), $this->getErrors());
    }

    public function isTruncated(): bool
    {
        return $this->hasStopped || ViolationList::of($this->subject()->faults)->isTruncated;
    }

    private function subject(): FaultList
    {
        $faults = \array_map(static fn (ValidationException $error): Fault => $error->fault(), $this->errors);

        return new FaultList([...$faults, ...$this->pendingFaults], $this->hasStopped);
    }

    private function convertPendingFaults(): void
    {
        if ($this->pendingFaults !== []) {
            /** @var list<ValidationException> $errors */
            $errors = self::withExceptions($this->pendingFaults);
            $this->errors = $errors;
            $this->pendingFaults = [];
        }
    }
}
