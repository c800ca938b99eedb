<?php

declare(strict_types=1);

namespace T;

// The values that the release serialised into serialised.json.

$read = Order::fromJson('{"id": 2, "lines": [{"amount": 2}], "shop": "Ulm"}');
$read->getAdditionalProperties();
$catalog = new Catalog(['name' => 'a', 'nail' => ['price' => 1]]);
$catalog->getAdditionalProperties();
$faulty = ['id' => 3, 'note' => 'far too long a note', 'state' => 'x', 'lines' => [['amount' => 0], []], 'payment' => ['kind' => 'card'], 'shop' => 1];

return [
    'model' => Order::fromJson('{"id": 2, "payment": {"kind": "cash"}}'),
    'model with its extras read' => $read,
    'model with models among its extras' => $catalog,
    'errors' => thrown(fn () => new Order($faulty)),
    'one error' => thrown(fn () => new Order($faulty))->getErrors()[0],
    'no JSON' => thrown(fn () => Order::fromJson('{')),
    'errors of compositions' => thrown(fn () => new Catalog(['name' => 'b', 'gone' => 1, 'size' => 3, 'a/b' => ['price' => -1], 'x-' => 1])),
];
