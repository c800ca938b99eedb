<?php

namespace App\Http\Controllers;

use App\Model\Order;
use Illuminate\Http\JsonResponse;

final class OrderController
{
    public function store(Order $order): JsonResponse
    {
        return response()->json($order, 201);
    }
}
