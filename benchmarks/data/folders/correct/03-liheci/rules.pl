% fine: the separable verb 扫码, with its use and its Japanese
