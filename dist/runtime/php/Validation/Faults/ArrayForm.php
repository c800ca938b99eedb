<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Validation\Location;

/**
 * What an exception's toArray() gives. Faults share their parts and values, which would multiply here without limits.
 *
 * @internal
 */
final class ArrayForm
{
    public const DEFAULT_DEPTH = 8;

    /** What an error weighs beside its message. */
    private const ERROR_BYTES = 200;

    private int $roomForErrors = 2 << 20;

    private int $roomForValues = 1 << 20;

    /** @param list<string> $except The names of the fields to leave out. */
    private function __construct(private readonly array $except)
    {
    }

    /**
     * @param list<string> $except
     * @return array<string, mixed>
     */
    public static function of(Fault|FaultList $subject, string $message, array $except, int $depth): array
    {
        $form = new self($except);
        $fields = $form->fields($subject, $message, $depth);
        $isTruncated = $form->roomForErrors < 0 || ($subject instanceof FaultList && $subject->isTruncated);

        return $fields + ($isTruncated ? ['truncated' => true] : []);
    }

    /** @return array<string, mixed> */
    private function fields(Fault|FaultList $subject, string $message, int $depth): array
    {
        $this->roomForErrors -= self::ERROR_BYTES + \strlen($message);
        $fields = $subject instanceof FaultList ? ['message' => $message, 'errors' => $subject->faults] : [
            'propertyName' => $subject->at->shortName(),
            'providedValue' => $subject->at->value,
            'message' => $message,
            'keyword' => $subject->keyword,
        ] + $subject->details();
        $fields = \array_diff_key($fields, \array_flip($this->except));
        foreach ($fields as $name => $value) {
            $fields[$name] = match (true) {
                $name === 'errors' => $this->errors($value, \max(1, $depth)),
                $name === 'compositionErrorCollection' || \preg_match('/Exceptions?$/', $name) === 1
                    => $this->errors($value, $depth - 1),
                \in_array($name, ['propertyName', 'message', 'keyword'], true) => $value,
                default => $this->data($value),
            };
        }

        return $fields;
    }

    private function errors(mixed $value, int $depth): mixed
    {
        if ($value instanceof Fault || $value instanceof FaultList) {
            $message = Message::of($value);
            if ($depth > 0) {
                return $this->fields($value, $message, $depth);
            }
            $this->roomForErrors -= self::ERROR_BYTES + \strlen($message);

            return ['message' => $message];
        }
        if (!\is_array($value)) {
            return $value instanceof \Throwable ? ['message' => Message::fitted($value->getMessage())] : $value;
        }
        $parts = [];
        foreach ($value as $key => $part) {
            if ($this->roomForErrors < 0) {
                break;
            }
            $parts[Location::shortened($key)] = $this->errors($part, $depth);
        }

        return $parts;
    }

    /** A value that does not fit becomes null. That halves the room, so that weighing in vain stays cheap. */
    private function data(mixed $value): mixed
    {
        $weight = Json::weigh($value, $this->roomForValues);
        if ($weight > $this->roomForValues) {
            $this->roomForValues >>= 1;

            return \is_scalar($value) && $weight <= self::ERROR_BYTES ? $value : null;
        }
        $this->roomForValues -= $weight;

        return Json::plain($value);
    }
}
