<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Http\Problem;
use Modelwright\Runtime\Validation\Details;
use Modelwright\Runtime\Validation\Location;

/**
 * Gives violations your own messages, such as translated ones.
 *
 * @phpstan-import-type Document from Problem
 * @phpstan-type Values array<string, string|int|float|list<mixed>>
 */
final class Wording
{
    /** @var \Closure(Violation, Values): ?string */
    private readonly \Closure $word;

    /** @param callable(Violation, Values): ?string $word Gets a violation and its details. Null keeps the usual message. */
    public function __construct(callable $word)
    {
        $this->word = $word(...);
    }

    /**
     * The details as a translator takes them: a list becomes one text, with commas.
     *
     * @param Values $details
     * @return array<string, string|int|float>
     */
    public static function placeholders(array $details): array
    {
        $asText = static fn (mixed $item): string => \is_string($item) ? Location::printable($item) : Json::quote($item);

        return \array_map(
            static fn (mixed $detail): string|int|float => \is_array($detail) ? \implode(', ', \array_map($asText, $detail)) : $detail,
            $details,
        );
    }

    public function messageOf(Violation $violation): string
    {
        return ($this->word)($violation, Details::of($violation)) ?? $violation->message;
    }

    /**
     * What the error's toProblem() gives, with these messages.
     *
     * @return Document
     */
    public function problemOf(JSONModelValidationException $error): array
    {
        $problem = $error->toProblem();
        $problem['errors'] = Problem::errors(\array_map(
            fn (Violation $each): Violation => new Violation($each->pointer, $each->keyword, $each->schemaPointer, $this->messageOf($each)),
            $error->getViolations(),
        ));

        return $problem;
    }
}
