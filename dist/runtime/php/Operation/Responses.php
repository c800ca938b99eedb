<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Operation;

/**
 * Finds what an operation declares for a response.
 *
 * @internal
 * @phpstan-import-type Contract from Operation
 * @phpstan-import-type Response from Operation
 */
final class Responses
{
    /**
     * @param Contract $contract
     * @return Response|null
     */
    public static function declaredFor(array $contract, int $status): ?array
    {
        $responses = $contract['responses'];

        return $responses[$status] ?? $responses[\intdiv($status, 100) . 'XX'] ?? $responses['default'] ?? null;
    }
}
