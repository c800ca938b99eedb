<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Exception\Violation;
use Modelwright\Runtime\Exception\Wording;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpKernel\Event\ExceptionEvent;
use Symfony\Component\HttpKernel\KernelEvents;
use Symfony\Component\Translation\TranslatorBagInterface;
use Symfony\Component\Validator\Exception\ValidationFailedException;
use Symfony\Contracts\Translation\TranslatorInterface;

/**
 * Words a violation by the app's translation of its keyword, if there is one.
 *
 * @internal
 */
final class Translations implements EventSubscriberInterface
{
    private const DOMAIN = 'modelwright';

    /** Before the app's own listeners, and Symfony's firewall. */
    private const EXCEPTION_PRIORITY = 1024;

    public function __construct(private readonly ?TranslatorInterface $translator = null)
    {
    }

    public static function getSubscribedEvents(): array
    {
        return [KernelEvents::EXCEPTION => ['translateCause', self::EXCEPTION_PRIORITY]];
    }

    public function wording(): Wording
    {
        return new Wording(function (Violation $violation, array $details): ?string {
            $translator = $this->translator;
            if (!$translator instanceof TranslatorBagInterface || !$translator->getCatalogue()->has($violation->keyword, self::DOMAIN)) {
                return null;
            }
            $parameters = [];
            foreach (Wording::placeholders($details) as $name => $value) {
                $parameters['{' . $name . '}'] = $value;
            }

            return $translator->trans($violation->keyword, $parameters, self::DOMAIN);
        });
    }

    /** The code that throws has no services, so the Validator's list gets its translations here. */
    public function translateCause(ExceptionEvent $event): void
    {
        $rejection = Errors::rejectionBehind($event->getThrowable());
        $cause = $event->getThrowable()->getPrevious();
        if ($rejection !== null && $cause instanceof ValidationFailedException) {
            foreach (Errors::constraintViolations($rejection, $this->wording()) as $index => $violation) {
                $cause->getViolations()->set($index, $violation);
            }
        }
    }
}
