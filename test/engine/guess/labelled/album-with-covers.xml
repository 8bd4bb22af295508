<?label record="/release" also="/release/song"?>
<release>
 <title>Alder cedar</title><artist>Jetty olive</artist><released>2025-02-01</released>
 <label>Umber birch</label><updated>2025-02-01</updated><active>false</active><shared>true</shared>
 <level>1</level><size>267</size><limit>34</limit><region>Sorrel maple</region>
 <cover side="willow">https://example.org/inlet/5882</cover>
 <cover side="willow">https://example.org/grove/5883</cover>
 <cover side="yarrow">https://example.org/slate/5884</cover>
 <cover side="yarrow">https://example.org/pond/5885</cover>
 <cover side="yarrow">https://example.org/inlet/5886</cover>
 <cover side="willow">https://example.org/maple/5887</cover>
 <cover side="willow">https://example.org/pond/5888</cover>
 <cover side="willow">https://example.org/orchard/5889</cover>
 <cover side="willow">https://example.org/meadow/5890</cover>
 <cover side="yarrow">https://example.org/quarry/5891</cover>
 <cover side="yarrow">https://example.org/kiln/5892</cover>
 <cover side="yarrow">https://example.org/timber/5893</cover>
 <cover side="willow">https://example.org/gorse/5894</cover>
 <cover side="yarrow">https://example.org/thyme/5895</cover><mood>vetch</mood><mood>wharf</mood>
 <mood>willow</mood><song><position>1</position><title>Ember thyme</title><length>3:41</length></song>
 <song><position>2</position><title>Damson kiln</title><length>4:02</length></song>
 <song><position>3</position><title>Ember cedar</title><length>2:58</length></song>
 <song><position>4</position><title>Birch amber</title><length>3:41</length></song>
 <song><position>5</position><title>Damson ember</title><length>4:02</length></song>
 <song><position>6</position><title>Elder cedar</title><length>2:58</length></song>
 <song><position>7</position><title>Slate umber</title><length>3:41</length></song>
 <song><position>8</position><title>Maple wharf</title><length>4:02</length></song>
</release>
