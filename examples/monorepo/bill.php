<?php

declare(strict_types=1);

use App\Billing\Invoice;
use App\Orders\Order;

require __DIR__ . '/vendor/autoload.php';

$order = Order::fromJson('{"total": {"cents": 1250, "currency": "EUR"}, "address": {"city": "Kiel"}}');
$invoice = Invoice::create(amount: $order->getTotal(), address: $order->getAddress());

echo $invoice->getAmount()::class, ' ', $invoice->toJSON(), "\n";
