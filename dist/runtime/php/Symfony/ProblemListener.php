<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpKernel\Event\ControllerEvent;
use Symfony\Component\HttpKernel\Event\ExceptionEvent;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Symfony\Component\HttpKernel\KernelEvents;

/**
 * Answers a rejection with a problem of RFC 9457, where the operation or the controller asks for that.
 *
 * @internal
 */
final class ProblemListener implements EventSubscriberInterface
{
    /** An attribute of the request. Every runtime of an app knows it by this name. */
    private const WANTS_PROBLEMS = '_modelwright_problems';

    /** After the log and the app's own listeners, which have 0, and before Symfony's error page, which has -128. */
    private const EXCEPTION_PRIORITY = -100;

    public function __construct(private readonly Translations $translations = new Translations())
    {
    }

    public static function getSubscribedEvents(): array
    {
        return [
            KernelEvents::CONTROLLER => ['markRequest', -1000],
            KernelEvents::EXCEPTION => ['answer', self::EXCEPTION_PRIORITY],
        ];
    }

    public function markRequest(ControllerEvent $event): void
    {
        if ($event->getAttributes(AnswerWithProblems::class) !== []) {
            $event->getRequest()->attributes->set(self::WANTS_PROBLEMS, true);
        }
    }

    public function answer(ExceptionEvent $event): void
    {
        $exception = $event->getThrowable();
        $rejection = Errors::rejectionBehind($exception);
        $isWanted = $event->getRequest()->attributes->has(self::WANTS_PROBLEMS)
            || ($exception instanceof InvalidOperationException && $exception->hasProblems);
        if (!$isWanted || $rejection === null || !$exception instanceof HttpException) {
            return;
        }
        $problem = $this->translations->wording()->problemOf($rejection);
        $status = $exception->getStatusCode();
        // validationFailedStatusCode may have chosen another.
        if ($status !== $problem['status']) {
            $problem = \array_replace($problem, ['title' => JsonResponse::$statusTexts[$status] ?? $problem['title'], 'status' => $status]);
        }
        $event->setResponse(new JsonResponse($problem, $status, ['Content-Type' => 'application/problem+json']));
    }
}
