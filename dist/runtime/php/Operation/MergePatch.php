<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Interfaces\JSONModelInterface;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Operation;

/**
 * Applies the body of an operation that is a JSON Merge Patch (RFC 7396).
 *
 * @internal
 */
final class MergePatch
{
    /**
     * On a server, a violation is answered as one of the request is.
     *
     * @template T of JSONModelInterface
     * @param Operation<mixed> $operation
     * @param T $model
     * @return T
     */
    public static function apply(Operation $operation, JSONModelInterface $model): JSONModelInterface
    {
        $arguments = $operation->arguments();
        if ($arguments->content === null) {
            return $model;
        }
        try {
            $data = $model instanceof Model ? Model::dataOf($model) : (object) $model->getRawModelDataInput();
            $merged = self::merged($data, $arguments->content->data(true));
            $patched = (new ModelClass($model::class))->call('fromValue', $merged);
            if (!$patched instanceof $model) {
                throw self::otherKind();
            }
            // What a union takes before a patch, it must take after it, and as the class that the result has.
            foreach ($operation::contract()['patchedUnions'] ?? [] as $class) {
                $union = new ModelClass($class);
                try {
                    $before = $union->call('fromValue', $data);
                } catch (\Throwable $error) {
                    InvalidRequestException::ofRejection($error) ?? throw $error;
                    continue;
                }
                $after = $union->call('fromValue', $merged);
                if (\is_object($before) && $model instanceof $before && !(\is_object($after) && $patched instanceof $after)) {
                    throw self::otherKind();
                }
            }

            return $patched;
        } catch (\Throwable $error) {
            $violations = (new Violations())->add('/body', $error);

            throw $arguments->rejectionOf === null
                ? $violations->inArguments($operation::class)
                : ($arguments->rejectionOf)($violations->inRequest(), $operation::class);
        }
    }

    private static function otherKind(): \Throwable
    {
        return InvalidRequestException::ofType('object', 'The patch must leave an object of the same kind');
    }

    private static function merged(mixed $target, mixed $patch): mixed
    {
        if (!$patch instanceof \stdClass) {
            return $patch;
        }
        $members = $target instanceof \stdClass ? (array) $target : [];
        foreach ((array) $patch as $key => $change) {
            if ($change === null) {
                unset($members[$key]);
            } else {
                $members[$key] = self::merged($members[$key] ?? null, $change);
            }
        }

        return (object) $members;
    }
}
