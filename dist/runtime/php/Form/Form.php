<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

use Modelwright\Runtime\Data\Input;
use Modelwright\Runtime\Exception\Generic\InvalidJsonException;
use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Location;
use Modelwright\Runtime\Validation\Report;

/**
 * The way from a form to the data that it stands for.
 *
 * @internal
 * @phpstan-import-type Encoding from Fields
 */
final class Form
{
    /**
     * The data need not be valid.
     *
     * @param array<array-key, mixed>|string $form
     * @param Encoding $encoding
     * @param \Closure(mixed, ?Report): bool $check
     * @throws InvalidJsonException
     */
    public static function toData(array|string $form, array $encoding, Input $input, \Closure $check): mixed
    {
        try {
            $texts = $input->toData(Fields::read($form, $encoding));
        } catch (\LengthException $error) {
            throw self::fault(new Location($input->name, null), $error->getMessage())->toException();
        }
        try {
            return (new Conversion($texts))->convert($check, $texts)[0];
        } catch (JSONModelValidationException) {
            // The verdict meets the same fault, and reports it with its place.
            return $texts;
        }
    }

    public static function fault(Location $at, string $reason): Fault
    {
        return new Fault(InvalidJsonException::class, $at, 'form', '', "Invalid form for {$at->label()}: $reason", ['reason' => $reason]);
    }
}
