<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Model\FileNames;

/**
 * The ways into a model whose schema takes only objects.
 *
 * @internal
 */
trait Parsing
{
    public static function fromJson(string $json): static
    {
        // This is decodeJson() for the usual text, without the calls, which a short one would feel.
        $data = \json_decode($json, false, self::DECODING_DEPTH);
        if (static::class === static::ONE_PASS_CLASS && $data instanceof \stdClass) {
            try {
                $skipped = self::$model_skippedValues;
                /** @var static $model */
                $model = static::hydrateInOnePass($data, false);
                if ($skipped === self::$model_skippedValues || \preg_match(self::HUGE_NUMBER, $json) === 0) {
                    return $model;
                }
            } catch (\TypeError | \ValueError | JSONModelValidationException) {
                // The checks below find out why.
            }
        }
        if (!$data instanceof \stdClass || \preg_match(self::HUGE_NUMBER, $json) !== 0) {
            unset($data, $model);
            $decoded = self::decodeJson($json);

            return $decoded instanceof static ? $decoded : self::fromData($decoded);
        }
        try {
            $isValid = static::checkValue($data);
        } catch (JSONModelValidationException) {
            $isValid = false;
        }

        return $isValid ? self::fromData($data) : throw self::rejectionOf($data);
    }

    /** As fromJson(), for data that is decoded already, with its objects as arrays or as stdClass. */
    public static function fromValue(mixed $decoded): static
    {
        if (static::binaryKeys() !== []) {
            // The names of files are looked for in a collection too.
            $decoded = self::newInput()->unwrap($decoded, self::rejectionOf(...));
        }

        return self::withFileNames(self::fromData(self::decodeValue($decoded)), $decoded);
    }

    /**
     * Converts the texts of a form or a query by the schema, and then validates.
     *
     * @param array<array-key, mixed>|string $form An array such as $_POST, or a query string.
     */
    public static function fromForm(array|string $form): static
    {
        return self::withFileNames(self::fromData(self::decodeForm($form)), $form);
    }

    /**
     * @template T of self
     * @param T $model
     * @return T
     */
    private static function withFileNames(self $model, mixed $given): self
    {
        if (static::binaryKeys() !== []) {
            FileNames::note($model, $given, static::binaryKeys());
        }

        return $model;
    }
}
