<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Http\Problem;
use Symfony\Component\EventDispatcher\Attribute\AsEventListener;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpKernel\Attribute\MapQueryString;
use Symfony\Component\HttpKernel\Attribute\MapRequestPayload;
use Symfony\Component\HttpKernel\Event\ControllerArgumentsEvent;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Symfony\Component\HttpKernel\Exception\UnsupportedMediaTypeHttpException;
use Symfony\Component\HttpKernel\KernelEvents;
use Symfony\Component\Validator\Exception\ValidationFailedException;
use Symfony\Component\Validator\Validator\ValidatorInterface;

/**
 * Reads the arguments that are models. Symfony leaves each attribute in its argument's place until priority 0, so that
 * access is checked first. This runs just before that.
 *
 * @internal
 */
#[AsEventListener(KernelEvents::CONTROLLER_ARGUMENTS, priority: 1)]
final class ArgumentListener
{
    /** The position of validationFailedStatusCode among the arguments of MapQueryString. */
    private const STATUS_POSITION = 3;

    public function __construct(private readonly ?ValidatorInterface $validator = null)
    {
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
                $arguments[$index] = self::read(new ModelClass($type), $mapping, $event->getRequest());
            } catch (InvalidRequestException $error) {
                throw Errors::toHttpException($error, $status);
            }
            $this->checkConstraints($arguments[$index], $mapping, $status);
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
        if ($payload->isEmpty() && ($argument->hasDefaultValue() || $argument->isNullable())) {
            return $argument->hasDefaultValue() ? $argument->getDefaultValue() : null;
        }
        $formats = $mapping instanceof MapRequestPayload ? (array) $mapping->acceptFormat : [];
        if ($formats !== [] && !\in_array($request->getContentTypeFormat(), $formats, true)) {
            throw new UnsupportedMediaTypeHttpException('The format of the body must be ' . \implode(' or ', $formats));
        }

        return self::itemType($mapping) === null
            ? $class->asArgument($payload->read($class, $argument->isNullable()))
            : $payload->readList($class);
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

    /** A subclass of a model may have constraints of the Validator. */
    private function checkConstraints(mixed $value, MapRequestPayload|MapQueryString $mapping, int $status): void
    {
        $violations = $value === null ? null : $this->validator?->validate($value, null, $mapping->validationGroups);
        if ($violations !== null && \count($violations) > 0) {
            $failure = new ValidationFailedException($value, $violations);

            throw HttpException::fromStatusCode($status, (string) $violations->get(0)->getMessage(), $failure);
        }
    }
}
