export const languages = ['en', 'de', 'fr', 'es', 'pt', 'ru', 'ja', 'zh', 'ar'];

/** The shop's own labels, a line for each, in the order of `languages`. */
export const phrases = `
Overview|Übersicht|Vue d’ensemble|Resumen|Visão geral|Обзор|概要|概览|نظرة عامة
Shop|Shop|Boutique|Tienda|Loja|Магазин|ショップ|商店|المتجر
Site|Website|Site|Sitio|Site|Сайт|サイト|网站|الموقع
Orders|Bestellungen|Commandes|Pedidos|Pedidos|Заказы|注文|订单|الطلبات
Order|Bestellung|Commande|Pedido|Pedido|Заказ|注文|订单|طلب
Products|Produkte|Produits|Productos|Produtos|Товары|商品|商品|المنتجات
Product|Produkt|Produit|Producto|Produto|Товар|商品|商品|منتج
Customers|Kunden|Clients|Clientes|Clientes|Клиенты|顧客|客户|العملاء
Customer|Kunde|Client|Cliente|Cliente|Клиент|顧客|客户|عميل
Featured|Empfehlungen|À la une|Destacados|Destaques|Подборки|特集|精选|المختارات
Feature|Empfehlung|Sélection|Destacado|Destaque|Подборка|特集|精选|مختارة
Visits|Besuche|Visites|Visitas|Visitas|Визиты|訪問|访问|الزيارات
Visit|Besuch|Visite|Visita|Visita|Визит|訪問|访问|زيارة
Activity|Aktivität|Activité|Actividad|Atividade|События|アクティビティ|动态|النشاط
Lines|Positionen|Lignes|Líneas|Itens|Позиции|明細|明细|البنود
Line|Position|Ligne|Línea|Item|Позиция|明細|明细|بند
Reference|Nummer|Référence|Referencia|Referência|Номер|注文番号|编号|المرجع
Status|Status|Statut|Estado|Situação|Статус|状態|状态|الحالة
Total|Summe|Total|Total|Total|Сумма|合計|合计|الإجمالي
Placed|Bestellt|Passée le|Fecha|Data|Оформлен|注文日時|下单时间|تاريخ الطلب
Shipping|Versand|Expédition|Envío|Envio|Доставка|配送方法|配送方式|الشحن
Delivery|Lieferung|Livraison|Entrega|Entrega|Доставка|配送|配送|التسليم
Gift wrap|Geschenkpapier|Emballage cadeau|Para regalo|Para presente|Упаковать в подарок|ギフト包装|礼品包装|تغليف هدية
Gift message|Grußtext|Message cadeau|Dedicatoria|Dedicatória|Открытка|メッセージ|礼品留言|رسالة الهدية
Note|Notiz|Note|Nota|Nota|Заметка|メモ|备注|ملاحظة
Notes|Notizen|Notes|Notas|Notas|Заметки|メモ|备注|ملاحظات
Pending|Offen|En attente|Pendiente|Pendente|Ожидает|保留中|待付款|معلّق
Paid|Bezahlt|Payée|Pagado|Pago|Оплачен|支払済み|已付款|مدفوع
Shipped|Versandt|Expédiée|Enviado|Enviado|Отправлен|発送済み|已发货|تم الشحن
Delivered|Zugestellt|Livrée|Entregado|Entregue|Доставлен|配達済み|已送达|تم التسليم
Cancelled|Storniert|Annulée|Cancelado|Cancelado|Отменён|キャンセル|已取消|ملغى
Refunded|Erstattet|Remboursée|Reembolsado|Reembolsado|Возвращён|返金済み|已退款|مسترد
To ship|Zu versenden|À expédier|Por enviar|A enviar|К отправке|発送待ち|待发货|للشحن
Unpaid|Unbezahlt|Impayées|Sin pagar|Não pagos|Не оплачены|未払い|未付款|غير مدفوعة
Returns|Retouren|Retours|Devoluciones|Devoluções|Возвраты|返品|退货|المرتجعات
Mark as shipped|Als versandt markieren|Marquer expédiée|Marcar enviado|Marcar enviado|Отправить|発送済みにする|标为已发货|تأكيد الشحن
Quantity|Menge|Quantité|Cantidad|Quantidade|Количество|数量|数量|الكمية
Price|Preis|Prix|Precio|Preço|Цена|価格|价格|السعر
Image|Bild|Image|Imagen|Imagem|Фото|画像|图片|الصورة
Name|Name|Nom|Nombre|Nome|Имя|名前|名称|الاسم
Category|Kategorie|Catégorie|Categoría|Categoria|Категория|カテゴリー|类别|الفئة
Stock|Bestand|Stock|Existencias|Estoque|Остаток|在庫|库存|المخزون
Stock and price|Bestand und Preis|Stock et prix|Existencias y precio|Estoque e preço|Остаток и цена|在庫と価格|库存与价格|المخزون والسعر
Tags|Schlagwörter|Étiquettes|Etiquetas|Etiquetas|Метки|タグ|标签|الوسوم
Published|Veröffentlicht|Publié|Publicado|Publicado|Опубликован|公開|已发布|منشور
Description|Beschreibung|Description|Descripción|Descrição|Описание|説明|描述|الوصف
Email|E-Mail|E-mail|Correo|E-mail|Эл. почта|メール|邮箱|البريد الإلكتروني
City|Stadt|Ville|Ciudad|Cidade|Город|都市|城市|المدينة
Country|Land|Pays|País|País|Страна|国|国家|البلد
Tier|Stufe|Niveau|Nivel|Nível|Уровень|ランク|等级|المستوى
Joined|Kunde seit|Inscription|Alta|Cadastro|Регистрация|登録日|加入日期|تاريخ الانضمام
Newsletter|Newsletter|Lettre d’information|Boletín|Boletim|Рассылка|ニュースレター|电子报|النشرة البريدية
Title|Titel|Titre|Título|Título|Заголовок|タイトル|标题|العنوان
Live|Sichtbar|En ligne|Visible|Visível|На сайте|公開中|已上线|معروض
Page|Seite|Page|Página|Página|Страница|ページ|页面|الصفحة
Source|Quelle|Source|Origen|Origem|Источник|流入元|来源|المصدر
Seconds|Sekunden|Secondes|Segundos|Segundos|Секунды|秒数|秒数|الثواني
When|Zeit|Date|Fecha|Data|Время|日時|时间|الوقت
Level|Stufe|Niveau|Nivel|Nível|Уровень|レベル|级别|المستوى
Event|Ereignis|Événement|Evento|Evento|Событие|イベント|事件|الحدث
Subject|Betreff|Objet|Asunto|Assunto|Объект|対象|对象|الموضوع
Details|Details|Détails|Detalles|Detalhes|Подробности|詳細|详情|التفاصيل
Revenue, 30 days|Umsatz, 30 Tage|Ventes, 30 jours|Ingresos, 30 días|Receita, 30 dias|Выручка за 30 дней|売上（30日）|30 天收入|إيرادات 30 يومًا
Average order|Bestellwert|Panier moyen|Pedido medio|Pedido médio|Средний чек|平均注文額|平均订单额|متوسط الطلب
Buyers|Käufer|Acheteurs|Compradores|Compradores|Покупатели|購入者|买家|المشترون
Weekly revenue|Wochenumsatz|Ventes par semaine|Ingresos semanales|Receita semanal|Выручка по неделям|週間売上|每周收入|الإيرادات الأسبوعية
Sales by category|Umsatz nach Kategorie|Ventes par catégorie|Ventas por categoría|Vendas por categoria|Продажи по категориям|カテゴリー別売上|各类别销售额|المبيعات حسب الفئة
Orders by day|Bestellungen pro Tag|Commandes par jour|Pedidos por día|Pedidos por dia|Заказы по дням|日別注文数|每日订单|الطلبات اليومية
Latest orders|Neueste Bestellungen|Dernières commandes|Últimos pedidos|Últimos pedidos|Последние заказы|最新の注文|最新订单|أحدث الطلبات
Lowest stock|Niedrigster Bestand|Stocks les plus bas|Menos existencias|Menor estoque|Заканчиваются|在庫僅少|库存最低|الأقل مخزونًا
Standard|Standard|Standard|Estándar|Padrão|Стандарт|標準|标准|عادي
Express|Express|Express|Urgente|Expresso|Экспресс|速達|加急|سريع
Pick-up|Abholung|Retrait|Recogida|Retirada|Самовывоз|店頭受取|自提|استلام
Plus|Plus|Plus|Plus|Plus|Плюс|プラス|高级|مميز
Trade|Handel|Pro|Mayorista|Atacado|Опт|卸売|批发|جملة
Info|Info|Info|Aviso|Informação|Сведения|情報|信息|معلومة
Warning|Warnung|Avertissement|Advertencia|Aviso|Внимание|警告|警告|تحذير
Error|Fehler|Erreur|Error|Erro|Ошибка|エラー|错误|خطأ
Kitchen|Küche|Cuisine|Cocina|Cozinha|Кухня|キッチン|厨房|المطبخ
Garden|Garten|Jardin|Jardín|Jardim|Сад|ガーデン|园艺|الحديقة
Textiles|Textilien|Textiles|Textiles|Têxteis|Текстиль|ファブリック|家纺|المنسوجات
Lighting|Leuchten|Luminaires|Iluminación|Iluminação|Освещение|照明|灯具|الإضاءة
Stationery|Schreibwaren|Papeterie|Papelería|Papelaria|Канцтовары|文具|文具|القرطاسية
Search|Suche|Recherche|Buscador|Busca|Поиск|検索|搜索|بحث
Direct|Direkt|Direct|Directo|Direto|Напрямую|直接|直接访问|مباشر
Social|Soziale Medien|Réseaux sociaux|Redes sociales|Redes sociais|Соцсети|SNS|社交媒体|شبكات التواصل
Order size|Bestellgröße|Montant|Importe|Valor|Размер заказа|注文規模|订单大小|حجم الطلب
Under $50|Unter 50 $|Moins de 50 $|Menos de 50 $|Menos de US$ 50|До 50 $|50ドル未満|低于 50 美元|أقل من 50 دولارًا
$500 or more|Ab 500 $|500 $ ou plus|500 $ o más|US$ 500 ou mais|От 500 $|500ドル以上|500 美元及以上|500 دولار أو أكثر
Only staff see this.|Nur für das Team sichtbar.|Visible par l’équipe seulement.|Solo lo ve el personal.|Só a equipe vê isto.|Видно только сотрудникам.|スタッフにのみ表示されます。|仅员工可见。|يراها الموظفون فقط.
Three letters, a hyphen and four digits.|Drei Buchstaben, ein Bindestrich und vier Ziffern.|Trois lettres, un tiret et quatre chiffres.|Tres letras, un guion y cuatro dígitos.|Três letras, um hífen e quatro dígitos.|Три буквы, дефис и четыре цифры.|英字3文字、ハイフン、数字4桁。|三个字母、一个连字符和四位数字。|ثلاثة أحرف وشرطة وأربعة أرقام.
`;
