<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

/** The default of an argument that may be null, so that leaving it out differs from passing null. */
enum Absent
{
    case Value;
}
