<?label record="/orders/order"?>
<orders>
 <order no="459358"><line><sku>ME-6361</sku><qty>25</qty></line><tag>yarrow</tag><tag>yarrow</tag></order>
 <order no="459375"><line><sku>ME-6374</sku><qty>57</qty></line><line><sku>ME-6387</sku><qty>9</qty></line><tag>thyme</tag><tag>vetch</tag></order>
 <order no="459392"><line><sku>ME-6400</sku><qty>30</qty></line><line><sku>ME-6413</sku><qty>17</qty></line><tag>yarrow</tag></order>
</orders>
