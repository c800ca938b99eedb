<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

use Modelwright\Runtime\Data\Json;

/**
 * Keeps the time that one report spends on checking values again linear in the whole value.
 *
 * @internal
 */
final class Budget
{
    /** The weight that may be checked again whatever the size of the value. */
    private const BASIC_WEIGHT = 8 << 20;

    private int $spentWeight = 0;

    private ?int $rootWeight = null;

    /** @param int $rounds How many times over the whole value may be checked again, beyond the basic weight. */
    public function __construct(private readonly mixed $root, private readonly int $rounds)
    {
    }

    /** Each choice on the way to a fault checks all that lies below it again, which would take depth times size. */
    public function canCheckAgain(mixed $value): bool
    {
        if ($this->spentWeight > self::BASIC_WEIGHT) {
            $this->rootWeight ??= Json::weigh($this->root);
            if ($this->spentWeight > self::BASIC_WEIGHT + $this->rounds * $this->rootWeight) {
                return false;
            }
        }
        $this->spentWeight += Json::weigh($value);

        return true;
    }
}
