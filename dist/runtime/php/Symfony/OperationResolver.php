<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Operation\RequestReader;
use Symfony\Component\DependencyInjection\Attribute\AsTaggedItem;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpKernel\Attribute\MapQueryString;
use Symfony\Component\HttpKernel\Attribute\MapRequestPayload;
use Symfony\Component\HttpKernel\Controller\ValueResolverInterface;
use Symfony\Component\HttpKernel\ControllerMetadata\ArgumentMetadata;
use Symfony\Component\HttpKernel\Event\ControllerArgumentsEvent;

/**
 * Reads the arguments that are operations. The metadata of each stays in its place until access is checked.
 * The priority is above that of the route's values, as the argument may have the name of one.
 *
 * @internal
 */
#[AsTaggedItem(priority: 115)]
final class OperationResolver implements ValueResolverInterface, EventSubscriberInterface
{
    public static function getSubscribedEvents(): array
    {
        return ArgumentListener::getSubscribedEvents();
    }

    /** @return list<ArgumentMetadata> */
    public function resolve(Request $request, ArgumentMetadata $argument): array
    {
        $type = (string) $argument->getType();

        // forward() may have been given the operation.
        return RequestReader::reads($type) && !$request->attributes->get($argument->getName()) instanceof $type ? [$argument] : [];
    }

    public function __invoke(ControllerArgumentsEvent $event): void
    {
        $arguments = $event->getArguments();
        foreach ($arguments as $index => $value) {
            // An operation needs neither attribute, but somebody who knows them from models may give it one.
            $argument = $value instanceof MapRequestPayload || $value instanceof MapQueryString ? $value->metadata : $value;
            $type = $argument instanceof ArgumentMetadata ? (string) $argument->getType() : '';
            if (RequestReader::reads($type)) {
                $arguments[$index] = OperationReader::read($type, $event->getRequest());
            }
        }
        $event->setArguments($arguments);
    }
}
