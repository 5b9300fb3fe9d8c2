% The names of the semantic classes, as an explanation gives them. Model-labelled.
term('one:any', 'anything at all', '任意のもの', '任意事物').
term('all:any', 'anything at all', '任意のもの', '任意事物').
term('one:agent', 'a person or an organisation', '人や組織', '人或组织').
term('all:agent', 'people and organisations', '人や組織', '人或组织').
term('one:concrete', 'a physical thing', '具体物', '具体事物').
term('all:concrete', 'physical things', '具体物', '具体事物').
term('one:place', 'a place', '場所', '处所').
term('all:place', 'places', '場所', '处所').
term('one:abstract', 'an abstract thing', '抽象的な物事', '抽象事物').
term('all:abstract', 'abstract things', '抽象的な物事', '抽象事物').
term('one:time', 'a time', '時間', '时间').
term('all:time', 'times', '時間', '时间').
term('one:person', 'a person', '人', '人').
term('all:person', 'people', '人', '人').
term('one:organization', 'an organisation or group', '組織や団体', '组织或团体').
term('all:organization', 'organisations and groups', '組織や団体', '组织或团体').
term('one:kin', 'a family member or relative', '家族や親族', '家人或亲属').
term('all:kin', 'family members and relatives', '家族や親族', '家人或亲属').
term('one:professional', 'a person with a job or post', '職業や役職をもつ人', '有某种职业或职务的人').
term('all:professional', 'people with a job or post', '職業や役職をもつ人', '有某种职业或职务的人').
term('one:company', 'a company', '会社', '企业').
term('all:company', 'companies', '会社', '企业').
term('one:living', 'a living being', '生き物', '生物').
term('all:living', 'living beings', '生き物', '生物').
term('one:body', 'a part of the body', '体の部分', '身体部位').
term('all:body', 'parts of the body', '体の部分', '身体部位').
term('one:food', 'something eaten or taken by mouth', '食べ物など口にするもの', '食物等入口的东西').
term('all:food', 'things eaten or taken by mouth', '食べ物など口にするもの', '食物等入口的东西').
term('one:drink', 'a drink', '飲み物', '喝的东西').
term('all:drink', 'drinks', '飲み物', '喝的东西').
term('one:clothing', 'something worn', '身に着けるもの', '穿戴的东西').
term('all:clothing', 'things that are worn', '身に着けるもの', '穿戴的东西').
term('one:vehicle', 'a vehicle', '乗り物', '交通工具').
term('all:vehicle', 'vehicles', '乗り物', '交通工具').
term('one:artifact', 'a man-made object', '人工物', '人造物品').
term('all:artifact', 'man-made objects', '人工物', '人造物品').
term('one:material', 'a material or substance', '材料や物質', '材料或物质').
term('all:material', 'materials and substances', '材料や物質', '材料或物质').
term('one:nature', 'a natural thing or phenomenon', '自然物や自然現象', '自然物或自然现象').
term('all:nature', 'natural things and phenomena', '自然物や自然現象', '自然物或自然现象').
term('one:money', 'money or an asset', '金銭や財産', '钱财').
term('all:money', 'money and assets', '金銭や財産', '钱财').
term('one:animal', 'an animal', '動物', '动物').
term('all:animal', 'animals', '動物', '动物').
term('one:plant', 'a plant or part of one', '植物やその一部', '植物或植物的一部分').
term('all:plant', 'plants and their parts', '植物やその一部', '植物或植物的一部分').
term('one:bird', 'a bird', '鳥', '鸟类').
term('all:bird', 'birds', '鳥', '鸟类').
term('one:fish', 'a fish or other water creature', '魚介類', '鱼贝等水生动物').
term('all:fish', 'fish and other water creatures', '魚介類', '鱼贝等水生动物').
term('one:insect', 'an insect or similar small creature', '虫', '虫子').
term('all:insect', 'insects and similar small creatures', '虫', '虫子').
term('one:tree', 'a tree', '樹木', '树木').
term('all:tree', 'trees', '樹木', '树木').
term('one:flower', 'a flower', '花', '花卉').
term('all:flower', 'flowers', '花', '花卉').
term('one:hair', 'hair or feathers', '髪や毛', '毛发').
term('all:hair', 'hair and feathers', '髪や毛', '毛发').
term('one:meal', 'a meal or dish', '食事や料理', '饭菜').
term('all:meal', 'meals and dishes', '食事や料理', '饭菜').
term('one:fruit', 'a fruit', '果物', '水果').
term('all:fruit', 'fruit', '果物', '水果').
term('one:vegetable', 'a vegetable', '野菜', '蔬菜').
term('all:vegetable', 'vegetables', '野菜', '蔬菜').
term('one:sweet', 'a sweet or snack', '菓子', '甜点或零食').
term('all:sweet', 'sweets and snacks', '菓子', '甜点或零食').
term('one:medicine', 'a medicine', '医薬品', '药物').
term('all:medicine', 'medicines', '薬', '药物').
term('one:tobacco', 'something for smoking', 'たばこ類', '烟草或烟具').
term('all:tobacco', 'things for smoking', 'たばこ類', '烟草或烟具').
term('one:alcohol', 'an alcoholic drink', '酒', '酒类').
term('all:alcohol', 'alcoholic drinks', '酒', '酒类').
term('one:soup', 'a soup', '汁物', '汤').
term('all:soup', 'soups', '汁物', '汤').
term('one:garment', 'a garment', '衣服', '衣服').
term('all:garment', 'garments', '衣服', '衣服').
term('one:footwear', 'something worn on the feet', '履物や靴下', '鞋袜').
term('all:footwear', 'shoes and socks', '履物や靴下', '鞋袜').
term('one:headwear', 'something worn on the head', 'かぶり物', '戴在头上的东西').
term('all:headwear', 'things worn on the head', 'かぶり物', '戴在头上的东西').
term('one:accessory', 'an accessory, such as glasses or a watch', '眼鏡・腕時計など身に着ける小物', '眼镜、手表等佩戴的东西').
term('all:accessory', 'accessories, such as glasses and watches', '眼鏡・腕時計など身に着ける小物', '眼镜、手表等佩戴的东西').
term('one:car', 'a road vehicle', '自動車などの車', '汽车等车辆').
term('all:car', 'road vehicles', '自動車などの車', '汽车等车辆').
term('one:train', 'a train', '列車', '列车').
term('all:train', 'trains', '列車', '列车').
term('one:cycle', 'a vehicle that one straddles, such as a bicycle', '自転車などまたがって乗る乗り物', '自行车等骑行的车').
term('all:cycle', 'vehicles that one straddles, such as bicycles', '自転車などまたがって乗る乗り物', '自行车等骑行的车').
term('one:aircraft', 'an aircraft', '航空機', '飞行器').
term('all:aircraft', 'aircraft', '航空機', '飞行器').
term('one:ship', 'a ship or boat', '船', '船只').
term('all:ship', 'ships and boats', '船', '船只').
term('one:tool', 'a tool or utensil', '道具', '工具或用具').
term('all:tool', 'tools and utensils', '道具', '工具或用具').
term('one:machine', 'a machine or device', '機械や装置', '机器或设备').
term('all:machine', 'machines and devices', '機械や装置', '机器或设备').
term('one:furniture', 'a piece of furniture', '家具', '家具').
term('all:furniture', 'furniture', '家具', '家具').
term('one:container', 'a container or bag', '入れ物', '容器或箱包').
term('all:container', 'containers and bags', '入れ物', '容器或箱包').
term('one:document', 'something written or printed', '文書や印刷物', '文书或印刷品').
term('all:document', 'written and printed things', '文書や印刷物', '文书或印刷品').
term('one:picture', 'a picture or photograph', '絵や写真', '图画或照片').
term('all:picture', 'pictures and photographs', '絵や写真', '图画或照片').
term('one:toy', 'a toy or piece of sports gear', 'おもちゃや運動用具', '玩具或运动用品').
term('all:toy', 'toys and sports gear', 'おもちゃや運動用具', '玩具或运动用品').
term('one:musical_instrument', 'a musical instrument', '楽器', '乐器').
term('all:musical_instrument', 'musical instruments', '楽器', '乐器').
term('one:fixture', 'a fixed structure or fitting', '据え付けの設備や構造物', '固定的设施或构件').
term('all:fixture', 'fixed structures and fittings', '据え付けの設備や構造物', '固定的设施或构件').
term('one:appliance', 'a household appliance', '家電製品', '家用电器').
term('all:appliance', 'household appliances', '家電製品', '家用电器').
term('one:phone', 'a telephone', '電話機', '电话').
term('all:phone', 'telephones', '電話機', '电话').
term('one:computer', 'a computer', 'コンピューター', '计算机').
term('all:computer', 'computers', 'コンピューター', '计算机').
term('one:light', 'a lamp or light', '明かり', '灯等照明物').
term('all:light', 'lamps and lights', '明かり', '灯等照明物').
term('one:publication', 'a book or other publication', '本や新聞などの出版物', '书籍报刊').
term('all:publication', 'books and other publications', '本や新聞などの出版物', '书籍报刊').
term('one:letter', 'a letter or message', '手紙やメッセージ', '信件或消息').
term('all:letter', 'letters and messages', '手紙やメッセージ', '信件或消息').
term('one:ticket', 'a ticket or similar slip', '切符や券の類', '票券').
term('all:ticket', 'tickets and similar slips', '切符や券の類', '票券').
term('one:door', 'a door or window', '扉や窓', '门窗').
term('all:door', 'doors and windows', '扉や窓', '门窗').
term('one:weather', 'a kind of weather or a similar natural event', '天気などの自然現象', '天气等自然现象').
term('all:weather', 'weather and similar natural events', '天気などの自然現象', '天气等自然现象').
term('one:wind', 'a wind', '風', '风').
term('all:wind', 'winds', '風', '风').
term('one:celestial', 'something in the sky, such as the sun or a star', '太陽・星など空に見えるもの', '日月星辰等天上的事物').
term('all:celestial', 'things in the sky, such as the sun and stars', '太陽・星など空に見えるもの', '日月星辰等天上的事物').
term('one:fire', 'a fire or flame', '火', '火').
term('all:fire', 'fire and flames', '火', '火').
term('one:liquid', 'a liquid', '液体', '液体').
term('all:liquid', 'liquids', '液体', '液体').
term('one:region', 'a region', '地域', '地区').
term('all:region', 'regions', '地域', '地区').
term('one:facility', 'a building or facility', '建物や施設', '建筑或设施').
term('all:facility', 'buildings and facilities', '建物や施設', '建筑或设施').
term('one:room', 'a room', '部屋', '房间').
term('all:room', 'rooms', '部屋', '房间').
term('one:road', 'a road, bridge or other way', '道や橋', '道路或桥梁').
term('all:road', 'roads, bridges and other ways', '道や橋', '道路或桥梁').
term('one:landscape', 'a natural feature, such as a mountain or lake', '山・湖などの地形', '山川湖海等地貌').
term('all:landscape', 'natural features, such as mountains and lakes', '山・湖などの地形', '山川湖海等地貌').
term('one:position', 'a position', '位置', '位置').
term('all:position', 'positions', '位置', '位置').
term('one:country', 'a country', '国', '国家').
term('all:country', 'countries', '国', '国家').
term('one:city', 'a city or town', '都市や町', '城镇').
term('all:city', 'cities and towns', '都市や町', '城镇').
term('one:school', 'a school', '学校', '学校').
term('all:school', 'schools', '学校', '学校').
term('one:shop', 'a shop, restaurant or hotel', '店や宿', '商店、饭馆或旅馆').
term('all:shop', 'shops, restaurants and hotels', '店や宿', '商店、饭馆或旅馆').
term('one:home', 'a dwelling', '住まい', '住所').
term('all:home', 'dwellings', '住まい', '住所').
term('one:direction', 'a direction', '方向', '方向').
term('all:direction', 'directions', '方向', '方向').
term('one:language', 'a language or part of one', '言語やその要素', '语言或语言成分').
term('all:language', 'languages and their parts', '言語やその要素', '语言或语言成分').
term('one:information', 'a piece of information', '情報', '信息').
term('all:information', 'information', '情報', '信息').
term('one:idea', 'an idea or concept', '考えや概念', '想法或概念').
term('all:idea', 'ideas and concepts', '考えや概念', '想法或概念').
term('one:emotion', 'a feeling', '感情や感覚', '感情或感觉').
term('all:emotion', 'feelings', '感情や感覚', '感情或感觉').
term('one:character', 'a trait of character', '性格や態度', '性格或品质').
term('all:character', 'traits of character', '性格や態度', '性格或品质').
term('one:ability', 'an ability or power', '能力や力', '能力或力量').
term('all:ability', 'abilities and powers', '能力や力', '能力或力量').
term('one:state', 'a state or situation', '状態や状況', '状态或情况').
term('all:state', 'states and situations', '状態や状況', '状态或情况').
term('one:disease', 'an illness or injury', '病気やけが', '伤病').
term('all:disease', 'illnesses and injuries', '病気やけが', '伤病').
term('one:event', 'an event', '出来事', '事件').
term('all:event', 'events', '出来事', '事件').
term('one:activity', 'an activity', '活動や行為', '活动或行为').
term('all:activity', 'activities', '活動や行為', '活动或行为').
term('one:art', 'an art or a work of art', '芸術や作品', '艺术或作品').
term('all:art', 'arts and works of art', '芸術や作品', '艺术或作品').
term('one:quantity', 'a quantity or measure', '数量', '数量').
term('all:quantity', 'quantities and measures', '数量', '数量').
term('one:attribute', 'a property of something', '性質や属性', '性质或属性').
term('all:attribute', 'properties of things', '性質や属性', '性质或属性').
term('one:system', 'a system or institution', '制度や仕組み', '制度或系统').
term('all:system', 'systems and institutions', '制度や仕組み', '制度或系统').
term('one:problem', 'a problem or difficulty', '問題や困難', '问题或困难').
term('all:problem', 'problems and difficulties', '問題や困難', '问题或困难').
term('one:sound', 'a sound', '音や声', '声音').
term('all:sound', 'sounds', '音や声', '声音').
term('one:smell', 'a smell', 'におい', '气味').
term('all:smell', 'smells', 'におい', '气味').
term('one:name', 'a name or title', '名前や名称', '名称').
term('all:name', 'names and titles', '名前や名称', '名称').
term('one:speech', 'something said', '発言', '话语').
term('all:speech', 'things that are said', '発言', '话语').
term('one:ball_game', 'a ball game', '球技', '球类运动').
term('all:ball_game', 'ball games', '球技', '球类运动').
term('one:music', 'music or a piece of music', '音楽', '音乐').
term('all:music', 'music and songs', '音楽', '音乐').
term('one:film', 'a film or programme', '映画や番組', '影视作品或节目').
term('all:film', 'films and programmes', '映画や番組', '影视作品或节目').
term('one:price', 'a price or charge', '値段や料金', '价格或费用').
term('all:price', 'prices and charges', '値段や料金', '价格或费用').
term('one:temperature', 'a temperature', '温度', '温度').
term('all:temperature', 'temperatures', '温度', '温度').
term('one:colour', 'a colour', '色', '颜色').
term('all:colour', 'colours', '色', '颜色').
term('one:shape', 'a shape or form', '形', '形状').
term('all:shape', 'shapes and forms', '形', '形状').
term('one:taste', 'a taste', '味', '味道').
term('all:taste', 'tastes', '味', '味道').
term('one:sport', 'a sport', 'スポーツ', '体育运动').
term('all:sport', 'sports', 'スポーツ', '体育运动').
term('one:game', 'a game', '遊びやゲーム', '游戏').
term('all:game', 'games', '遊びやゲーム', '游戏').
term('one:work', 'a kind of work', '仕事や業務', '工作或行业').
term('all:work', 'kinds of work', '仕事や業務', '工作或行业').
term('one:subject', 'a subject of study', '学問や科目', '学科').
term('all:subject', 'subjects of study', '学問や科目', '学科').
term('one:meeting', 'a gathering, such as a meeting or class', '会議・授業などの集まり', '会议、课等聚集的活动').
term('all:meeting', 'gatherings, such as meetings and classes', '会議・授業などの集まり', '会议、课等聚集的活动').
term('one:exam', 'an examination or test', '試験や検査', '考试或检查').
term('all:exam', 'examinations and tests', '試験や検査', '考试或检查').
term('one:travel', 'a journey or part of one', '旅行や移動', '旅行或出行').
term('all:travel', 'journeys and their stages', '旅行や移動', '旅行或出行').
term('one:time_point', 'a point in time', '時点', '时点').
term('all:time_point', 'points in time', '時点', '时点').
term('one:period', 'a period of time', '期間', '时段').
term('all:period', 'periods of time', '期間', '时段').
term('one:season', 'a season', '季節', '季节').
term('all:season', 'seasons', '季節', '季节').
