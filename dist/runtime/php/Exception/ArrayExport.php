<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception;

use Modelwright\Runtime\Validation\Faults\ArrayForm;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\FaultList;

/**
 * The methods that give an exception as data.
 *
 * @internal
 */
trait ArrayExport
{
    /**
     * @param list<string>|int $except The fields to leave out, such as `providedValue`. A number stands for `$depth`.
     * @param int $depth Errors nested deeper than this are given by their message.
     * @return array<string, mixed>
     */
    public function toArray(array|int $except = [], int $depth = ArrayForm::DEFAULT_DEPTH): array
    {
        [$except, $depth] = \is_int($except) ? [[], $except] : [$except, $depth];

        return ArrayForm::of($this->subject(), $this->getMessage(), $except, $depth);
    }

    /**
     * @param list<string>|int $except As for toArray(). A number stands for `$options`.
     * @param int $options Flags for json_encode().
     */
    public function toJSON(array|int $except = [], int $options = 0, int $depth = ArrayForm::DEFAULT_DEPTH): string
    {
        [$except, $options] = \is_int($except) ? [[], $except] : [$except, $options];
        $isUsual = $except === [] && $depth === ArrayForm::DEFAULT_DEPTH;
        $fields = $isUsual ? $this->jsonSerialize() : $this->toArray($except, $depth);

        return (string) \json_encode($fields, $options | \JSON_INVALID_UTF8_SUBSTITUTE | \JSON_PARTIAL_OUTPUT_ON_ERROR, 2048);
    }

    /** @return array<string, mixed> */
    public function jsonSerialize(): array
    {
        return $this->toArray();
    }

    abstract private function subject(): Fault|FaultList;
}
