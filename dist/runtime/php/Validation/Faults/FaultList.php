<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

/**
 * All faults of one value: what an ErrorRegistryException is made of.
 *
 * @internal
 */
final class FaultList
{
    /** @var list<Fault> */
    public $faults = [];

    /** @var bool The report reached a limit, so there may be more. */
    public $isTruncated = false;

    /** @param list<Fault> $faults */
    public function __construct(array $faults, bool $isTruncated = false)
    {
        $this->faults = $faults;
        $this->isTruncated = $isTruncated;
    }

    /** @param list<Fault> $faults */
    public static function orFirst(array $faults, bool $collects): self|Fault
    {
        return $collects || $faults === [] ? new self($faults) : $faults[0];
    }
}
