<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Symfony\Component\DependencyInjection\Attribute\Autowire;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Symfony\Component\Validator\Constraints\GroupSequence;
use Symfony\Component\Validator\Exception\ValidationFailedException;
use Symfony\Component\Validator\Validator\ValidatorInterface;

/**
 * Runs the Validator on an argument, as a subclass of a model may have constraints.
 *
 * @internal
 */
final class ConstraintChecker
{
    public function __construct(
        private readonly ?ValidatorInterface $validator = null,
        #[Autowire(service: 'controller.expression_language')]
        private readonly ?object $expressionLanguage = null,
    ) {
    }

    /**
     * @param mixed $groups The attribute's validationGroups.
     * @param object $event The ControllerArgumentsEvent. Since Symfony 8.1 it evaluates a closure or an expression.
     * @throws HttpException
     */
    public function check(mixed $value, mixed $groups, object $event, int $status): void
    {
        if ($value === null || $this->validator === null) {
            return;
        }
        $evaluated = \method_exists($event, 'evaluate') ? $event->evaluate($groups, $this->expressionLanguage) : $groups;
        $violations = $this->validator->validate($value, null, self::asGroups($evaluated));
        if (\count($violations) > 0) {
            $failure = new ValidationFailedException($value, $violations);

            throw HttpException::fromStatusCode($status, (string) $violations->get(0)->getMessage(), $failure);
        }
    }

    /** @return string|GroupSequence|array<string|GroupSequence>|null */
    private static function asGroups(mixed $groups): string|GroupSequence|array|null
    {
        $asGroup = static fn (mixed $group): string|GroupSequence => \is_string($group) || $group instanceof GroupSequence
            ? $group
            : throw new \LogicException('validationGroups must give the names of groups or a GroupSequence, not ' . \get_debug_type($group) . '.');

        return match (true) {
            $groups === null => null,
            \is_array($groups) => \array_map($asGroup, $groups),
            default => $asGroup($groups),
        };
    }
}
