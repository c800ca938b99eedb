<?php

// Usage: call.php <folder of the packages> <rounds> <calls in a round>
// Prints the microseconds of each task in its best round.

declare(strict_types=1);

use Nyholm\Psr7\Factory\Psr17Factory;
use Psr\Http\Client\ClientInterface;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;

[, $packages, $rounds, $calls] = $argv;
require "$packages/vendor/autoload.php";
spl_autoload_register(static fn (string $class) => require_once 'out/' . strtr(substr($class, 2), '\\', '/') . '.php');

$text = file_get_contents('order.json');
$order = T\Order::fromJson($text);
$factory = new Psr17Factory();
$response = $factory->createResponse()->withHeader('Content-Type', 'application/json')->withBody($factory->createStream($text));
$http = new class ($response) implements ClientInterface {
    public function __construct(private readonly ResponseInterface $response)
    {
    }

    public function sendRequest(RequestInterface $request): ResponseInterface
    {
        return $this->response;
    }
};
$client = new T\Operations\Client($http, $factory, credentials: ['token' => 'secret']);

$tasks = [
    'call' => static fn () => $client->putOrder('north-pier', $order),
    // The calls that the client makes to PSR-7 and PSR-18, and nothing else.
    'library' => static function () use ($http, $factory, $text): void {
        $body = $factory->createStream($text);
        $body->rewind();
        $request = $factory->createRequest('POST', 'http://localhost/shops/north-pier/orders')
            ->withHeader('Content-Type', 'application/json')
            ->withBody($body);
        $request->hasHeader('Accept');
        $response = $http->sendRequest($request->withHeader('Accept', 'application/json')->withHeader('Authorization', 'Bearer secret'));
        $response->getStatusCode();
        $body = $response->getBody();
        (string) $body;
        $body->isSeekable();
        $body->rewind();
    },
    'models' => static function () use ($order, $text): void {
        $order->toJSON();
        T\Order::fromJson($text);
    },
];
$best = array_map(static fn (): float => INF, $tasks);
for ($round = 0; $round < $rounds; $round++) {
    foreach ($tasks as $name => $task) {
        $start = hrtime(true);
        for ($count = 0; $count < $calls; $count++) {
            $task();
        }
        $best[$name] = min($best[$name], (hrtime(true) - $start) / 1000 / $calls);
    }
}
echo json_encode($best);
