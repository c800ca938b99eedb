<?php

namespace App\Controller;

use App\Model\Operations\ChangeOrder;
use App\Model\Order;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpKernel\Attribute\MapRequestPayload;
use Symfony\Component\Routing\Attribute\Route;

final class OrderController extends AbstractController
{
    #[Route('/orders', methods: 'POST', format: 'json')]
    public function create(#[MapRequestPayload] Order $order): JsonResponse
    {
        return $this->json($order, 201);
    }

    #[Route(ChangeOrder::PATH, methods: ChangeOrder::METHOD)]
    public function change(ChangeOrder $change): JsonResponse
    {
        // A real app would load the order with $change->getId().
        $order = Order::create(customer: 'Ada', lines: [['amount' => 1]]);

        return $this->json($change->applyTo($order));
    }
}
