<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Interfaces\BuilderInterface;
use Modelwright\Runtime\Model;

/**
 * Keeps the instances that a caller passed in, in place of those that were read from their data.
 *
 * @internal
 */
final class InstanceReuse
{
    /** False once a model is kept whose output may differ from its data. */
    public bool $isPlain = true;

    /**
     * @param \Closure(Model): bool $isPlainModel
     * @param \Closure(Model, array<array-key, mixed>): void $reuseInside Does the same for the members of a nested model.
     */
    public function __construct(private readonly \Closure $isPlainModel, private readonly \Closure $reuseInside)
    {
    }

    /** `$fresh` was read from the data of `$given`. */
    public function apply(mixed $fresh, mixed $given): mixed
    {
        if ($given instanceof Model) {
            $fits = $fresh instanceof Model && $given instanceof $fresh;
            $this->isPlain = $this->isPlain && (!$fits || (($this->isPlainModel)($given) && $given::class === $fresh::class));

            return $fits ? $given : $fresh;
        }
        $members = $given instanceof BuilderInterface ? $given->getRawModelDataInput() : (array) $given;
        if ($fresh instanceof Model) {
            ($this->reuseInside)($fresh, $members);
            $this->isPlain = $this->isPlain && ($this->isPlainModel)($fresh);
        } elseif (\is_array($fresh)) {
            $isList = \array_is_list($members) && \array_is_list($fresh);
            foreach ($isList ? Tree::placesOf($fresh, $members) : \array_keys($members) as $index => $place) {
                $key = $isList ? $index : $place;
                if (isset($fresh[$key]) && !\is_scalar($members[$place])) {
                    $fresh[$key] = $this->apply($fresh[$key], $members[$place]);
                }
            }
        }

        return $fresh;
    }
}
