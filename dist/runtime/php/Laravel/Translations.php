<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Container\Container;
use Illuminate\Translation\Translator;
use Modelwright\Runtime\Exception\Violation;
use Modelwright\Runtime\Exception\Wording;

/**
 * Words a violation by the app's line for its keyword, if there is one.
 *
 * @internal
 */
final class Translations
{
    private const GROUP = 'modelwright';

    public static function wording(): Wording
    {
        $container = Container::getInstance();
        $translator = $container->bound('translator') ? $container->make('translator') : null;

        return new Wording(static function (Violation $violation, array $details) use ($translator): ?string {
            $key = self::GROUP . ".$violation->keyword";
            $line = $translator instanceof Translator && $translator->has($key) ? $translator->get($key, Wording::placeholders($details)) : null;

            return \is_string($line) ? $line : null;
        });
    }
}
