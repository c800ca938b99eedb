<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Interfaces\JSONModelInterface;
use Modelwright\Runtime\Model;

/**
 * For an operation whose body is a JSON Merge Patch (RFC 7396).
 *
 * @internal
 */
trait AppliesPatch
{
    /**
     * A validated copy of the model, with the body applied. On a server, a violation is answered as one of the request is.
     *
     * @template T of JSONModelInterface
     * @param T $model
     * @return T
     */
    public function applyTo(JSONModelInterface $model): JSONModelInterface
    {
        $arguments = $this->arguments();
        if ($arguments->content === null) {
            return $model;
        }
        try {
            $data = $model instanceof Model ? Model::dataOf($model) : (object) $model->getRawModelDataInput();
            $patched = (new ModelClass($model::class))->call('fromValue', self::merged($data, $arguments->content->data(true)));

            return $patched instanceof $model ? $patched : throw Violations::of('', 'type', 'The patch must leave an object of the same kind');
        } catch (\Throwable $error) {
            $violations = (new Violations())->add('/body', $error);

            throw $arguments->rejectionOf === null
                ? $violations->inArguments(static::class)
                : ($arguments->rejectionOf)($violations->inRequest(), static::class);
        }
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
