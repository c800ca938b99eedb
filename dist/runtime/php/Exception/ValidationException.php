<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\Message;
use Modelwright\Runtime\Validation\Faults\StoredFault;
use Modelwright\Runtime\Validation\Faults\ViolationList;

/** One error, which may hold the errors of the value's parts. */
#[\AllowDynamicProperties]
abstract class ValidationException extends JSONModelValidationException implements \JsonSerializable
{
    use ArrayExport;

    /** @var array<string, mixed> */
    private array $nested = [];

    /** @internal */
    final public function __construct(private Fault $fault)
    {
        parent::__construct(Message::of($fault));
    }

    /**
     * What release 0.1.0 serialised has no fault, and arrives with dynamic properties in its place.
     *
     * @return void
     */
    #[\ReturnTypeWillChange]
    public function __wakeup()
    {
        if (!\array_key_exists("\0" . self::class . "\0fault", (array) $this)) {
            $this->fault = new StoredFault($this);
        }
    }

    public function getPropertyName(): string
    {
        return $this->fault->at->name();
    }

    public function getProvidedValue(): mixed
    {
        return Json::plain($this->fault->at->value);
    }

    public function getKeyword(): string
    {
        return $this->fault->keyword;
    }

    public function getViolations(): array
    {
        return ViolationList::of([$this->fault])->toViolations();
    }

    public function isTruncated(): bool
    {
        return ViolationList::of([$this->fault])->isTruncated;
    }

    /** @internal */
    final public function fault(): Fault
    {
        return $this->fault;
    }

    /** A value of the schema. */
    protected function detail(string $name): mixed
    {
        return $this->fault->details()[$name] ?? null;
    }

    /** The errors of the value's parts, which are made on first use. */
    protected function nested(string $name): mixed
    {
        return $this->nested[$name] ??= self::withExceptions($this->detail($name));
    }

    private function subject(): Fault
    {
        return $this->fault;
    }
}
