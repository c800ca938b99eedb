<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Psr\Http\Client\ClientExceptionInterface;

/** The HTTP client has failed. Its own exception is the previous, unless that would show a credential. */
class TransportException extends \RuntimeException implements ClientExceptionInterface
{
}
