<?php

declare(strict_types=1);

namespace T;

use T\Runtime\Exception\ErrorRegistryException;

final class Invoice extends Order
{
    public function total(): int
    {
        return array_sum(array_map(fn (Line $line): int => $line->getAmount(), $this->lines ?? []));
    }

    public function serializeState(): string
    {
        return strtoupper($this->state->value);
    }
}

$invoice = Invoice::fromJson('{"id": 2, "state": "paid", "lines": [{"amount": 2}, {"amount": 3}], "shop": "Ulm"}');
$order = Order::create(id: 4, payment: new Card(['kind' => 'card', 'number' => '1']));
$order->setNote(' rush ')->populate(['lines' => [['amount' => 1]]])->getLines()[0]->setAmount(7);

try {
    new Order(['id' => 3, 'lines' => [['amount' => 0]], 'payment' => ['kind' => 'card'], 'shop' => 1]);
} catch (ErrorRegistryException $error) {
    [$even, $items] = $error->getErrors();
}

return [
    'subclass' => [$invoice::class, $invoice->total(), $invoice->toJSON(), $invoice->getAdditionalProperties()],
    'changed' => [(string) $order, $order->getState()->name, $order->hasState(), $order->toArray(['payment'])],
    'copied' => $order->withState(Order_State::Paid)->withoutLines()->getRawModelDataInput(),
    'built' => (new OrderBuilder())->setId(6)->validate()->getId(),
    'choice' => [Payment::fromJson('{"kind": "cash"}')::class, Payment::isValid(['kind' => 'card'])],
    'message' => explode("\n", $error->getMessage()),
    'violations' => $error->getViolations(),
    'errors' => array_map(get_class(...), $error->getErrors()),
    'details' => [$even->getProvidedValue(), $items->getInvalidItems()[0][0]->getMinimum()],
    'asArray' => [$error->toArray(), $error->toArray(1), $items->toArray(depth: 2)],
    'asJson' => [$even->toJSON(JSON_PRETTY_PRINT), $even->toJSON(options: JSON_HEX_QUOT)],
];
