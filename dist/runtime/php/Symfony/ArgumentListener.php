<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Http\FormPayload;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Http\Problem;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpKernel\Attribute\MapQueryString;
use Symfony\Component\HttpKernel\Attribute\MapRequestPayload;
use Symfony\Component\HttpKernel\Controller\ArgumentResolver\RequestPayloadValueResolver;
use Symfony\Component\HttpKernel\Event\ControllerArgumentsEvent;
use Symfony\Component\HttpKernel\KernelEvents;

/**
 * Reads the arguments that are models. Symfony leaves each attribute in its argument's place until access is checked,
 * and then maps it. This runs just before that.
 *
 * @internal
 */
final class ArgumentListener implements EventSubscriberInterface
{
    /** The position of validationFailedStatusCode among the arguments of MapQueryString. */
    private const STATUS_POSITION = 3;

    public function __construct(private readonly ConstraintChecker $constraints)
    {
    }

    /** Symfony's priority differs by version: it is 0 in 7.4, and -10100 in 8.1. */
    public static function getSubscribedEvents(): array
    {
        $listener = RequestPayloadValueResolver::getSubscribedEvents()[KernelEvents::CONTROLLER_ARGUMENTS] ?? null;
        $priority = \is_string($listener) ? 0 : $listener[1] ?? null;
        if (!\is_int($priority)) {
            throw new \LogicException('This version of Symfony maps requests in an unknown way. Update modelwright, and generate again.');
        }

        return [KernelEvents::CONTROLLER_ARGUMENTS => ['__invoke', $priority + 1]];
    }

    public function __invoke(ControllerArgumentsEvent $event): void
    {
        $arguments = $event->getArguments();
        foreach ($arguments as $index => $mapping) {
            if (!$mapping instanceof MapRequestPayload && !$mapping instanceof MapQueryString) {
                continue;
            }
            $type = self::itemType($mapping) ?? (string) $mapping->metadata->getType();
            if (!ModelClass::isGenerated($type)) {
                continue;
            }
            $status = self::violationStatus($mapping, $event->getController());
            try {
                $value = self::read(new ModelClass($type), $mapping, $event->getRequest());
            } catch (InvalidRequestException $error) {
                throw Errors::toHttpException($error, $status);
            }
            $this->constraints->check($value, $mapping->validationGroups, $event, $status);
            // A variadic argument is the last, so no later index moves.
            \array_splice($arguments, $index, 1, $mapping->metadata->isVariadic() ? (array) $value : [$value]);
        }
        $event->setArguments($arguments);
    }

    private static function itemType(MapRequestPayload|MapQueryString $mapping): ?string
    {
        return $mapping instanceof MapRequestPayload ? $mapping->type : null;
    }

    private static function read(ModelClass $class, MapRequestPayload|MapQueryString $mapping, Request $request): mixed
    {
        $argument = $mapping->metadata;
        $payload = $mapping instanceof MapQueryString ? Payloads::query($request, $mapping->key) : Payloads::body($request);
        // Symfony has this option since 8.1.
        $mapsWhenEmpty = \get_object_vars($mapping)['mapWhenEmpty'] ?? false;
        if ($payload->isEmpty() && $mapsWhenEmpty === true) {
            $payload = FormPayload::ofFields([]);
        } elseif ($payload->isEmpty() && ($argument->hasDefaultValue() || $argument->isNullable())) {
            return $argument->hasDefaultValue() ? $argument->getDefaultValue() : null;
        }
        $formats = $mapping instanceof MapRequestPayload ? (array) $mapping->acceptFormat : [];
        if ($formats !== [] && !\in_array($request->getContentTypeFormat(), $formats, true)) {
            throw InvalidRequestException::ofWhole(Problem::UNSUPPORTED, 'contentType', 'The format of the body must be ' . \implode(' or ', $formats));
        }

        return match (true) {
            self::itemType($mapping) !== null => $payload->readList($class),
            $argument->isVariadic() => \array_map($class->asArgument(...), $payload->readList($class)),
            default => $class->asArgument($payload->read($class, $argument->isNullable())),
        };
    }

    /** The default of MapQueryString is 404, which only the controller's source tells from a 404 that was asked for. */
    private static function violationStatus(MapRequestPayload|MapQueryString $mapping, callable $controller): int
    {
        foreach ((new \ReflectionFunction($controller(...)))->getParameters() as $parameter) {
            $attribute = $parameter->name === $mapping->metadata->getName() ? $parameter->getAttributes(MapQueryString::class)[0] ?? null : null;
            $given = $attribute?->getArguments();
            if ($given !== null && !isset($given['validationFailedStatusCode']) && !isset($given[self::STATUS_POSITION])) {
                return Problem::INVALID;
            }
        }

        return $mapping->validationFailedStatusCode;
    }
}
