<?php

namespace App\Http\Controllers;

use App\Model\Operations\ChangeOrder;
use App\Model\Order;
use Illuminate\Http\JsonResponse;

final class OrderController
{
    public function store(Order $order): JsonResponse
    {
        return response()->json($order, 201);
    }

    public function update(ChangeOrder $change): Order
    {
        // A real app would load the order with $change->getId().
        $order = Order::create(customer: 'Ada', lines: [['amount' => 1]]);

        return $change->applyTo($order);
    }
}
